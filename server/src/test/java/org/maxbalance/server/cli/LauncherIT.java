package org.maxbalance.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherIT extends CommandCase {
    @Test
    void runsThroughALinkAndPrintsItsVersion() throws Exception {
        String version = shell.run("ln -s \"$(command -v maxbalance)\" mb; ./mb --version; rm mb")
                .succeeded();
        assertTrue(version.matches("maxbalance \\d+\\.\\d+\\.\\d+\\S*\n"), version);
    }

    @Test
    void javaOptsOverrideHeapAndCollector() throws Exception {
        String options = "JAVA_OPTS='-Xmx64m -XX:+UseParallelGC -XX:+PrintCommandLineFlags' ";
        String flags = shell.run(options + "maxbalance balance a.mtx").succeeded();
        assertTrue(flags.contains("-XX:MaxHeapSize=67108864") && flags.contains("-XX:+UseParallelGC"), flags);
    }

    @ParameterizedTest
    @CsvSource({"a.d,20,true", "a.d,30,false", "a.d.gz,3,true", "a.d.gz,5,false"})
    void onlyASmallFileGoesWithoutTheOptimisingCompiler(String name, int megabytes, boolean without) throws Exception {
        String script =
                "truncate -s %2$dM %1$s; JAVA_OPTS=-XX:+PrintCommandLineFlags maxbalance balance %1$s -h; rm %1$s";
        String flags = shell.run(script.formatted(name, megabytes)).succeeded();
        assertEquals(without, flags.contains("-XX:TieredStopAtLevel=1"), flags);
    }

    @Test
    void aShortCommandSharesItsClassesAndLoadsNoServerOrHelp() throws Exception {
        // A copy, since the checkout's path may have spaces, where Java 17 shares only its own classes.
        shell.run("mkdir copy; cp -r '%s'/{bin,lib} copy".formatted(Shell.PACKAGED))
                .succeeded();
        shell.run("JAVA_OPTS=-Xlog:class+load:file=loaded copy/bin/maxbalance balance a.mtx --json; rm -rf copy")
                .succeeded();
        String loaded = shell.read("loaded");
        assertTrue(loaded.contains("org.maxbalance.MaxBalance source: shared objects file"));
        assertFalse(loaded.contains("io.vertx") || loaded.contains("io.netty"));
        assertFalse(loaded.contains(HelpText.class.getName()) || loaded.contains(HelpExamples.class.getName()));
    }

    @Test
    void opensAnyFileNameInTheCLocale() throws Exception {
        String script =
                "name=$'@caf\\xc3\\xa9 *.mtx'; cp a.mtx \"$name\"; LC_ALL=C maxbalance balance \"$name\"; rm @*";
        assertTrue(shell.run(script).succeeded().startsWith("@café *.mtx: 3 x 3"));
    }

    @Test
    void saysWhenThereIsNoJava() throws Exception {
        shell.run("JAVA_HOME=/nowhere maxbalance --version").failed(3, "install Java 17");
    }
}
