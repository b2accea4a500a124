package org.maxbalance.server.install;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.maxbalance.server.cli.ManualPage;
import org.maxbalance.server.cli.Shell;
import org.maxbalance.server.cli.Shell.Outcome;
import org.maxbalance.server.serve.ServerProcess;

/** Each way to get the product, outside the checkout and in paths with spaces. The tests share one clone's build. */
@TestMethodOrder(OrderAnnotation.class)
class InstallIT {
    private static final String CLONE = "'my clone'";
    private static final String REPORT = "Largest entry    64 -> 8";

    private static Shell shell;

    @BeforeAll
    static void cloneTheWorkingTree(@TempDir Path folder) throws Exception {
        shell = new Shell(Files.createDirectory(folder.resolve("a folder")));
        shell.run("""
                git init -q --bare origin.git
                in_tree() { git --git-dir=origin.git --work-tree="$EXAMPLES/.." "$@"; }
                in_tree add -A
                in_tree -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit -qm snapshot
                git clone -q "file://$PWD/origin.git" 'my clone'
                """).succeeded();
    }

    @Test
    @Order(1)
    void aCloneBuildsItselfOnceAndRuns() throws Exception {
        String balance = CLONE + "/maxbalance balance - < " + CLONE + "/examples/tiny.mtx";
        Outcome first = shell.run(balance);
        assertTrue(
                first.succeeded().startsWith("standard input: 3 x 3")
                        && first.out().contains(REPORT),
                first.out());
        assertTrue(first.err().contains("building"), first.err());
        assertEquals("", shell.run(balance).err());
        assertServesThePage(CLONE + "/maxbalance");
    }

    @Test
    @Order(2)
    void twoBuildsGiveTheSameJars() throws Exception {
        shell.run(CLONE + "/maxbalance --version").succeeded();
        shell.run("diff -r " + CLONE + "/server/target/maxbalance/lib '" + Shell.PACKAGED + "/lib'")
                .succeeded();
    }

    @Test
    @Order(3)
    void anotherProjectRunsTheManualsJavaOnTheInstalledEngine() throws Exception {
        // A private repository that borrows everything but our own artifacts, so that nothing is downloaded twice.
        shell.run("shared='" + System.getProperty("localRepository") + "'\n" + """
                mkdir -p repository/org
                for group in "$shared"/* "$shared"/org/*; do
                    name=${group#"$shared"/}
                    [[ $name == org || $name == org/maxbalance ]] || ln -s "$group" "repository/$name"
                done
                """)
                .succeeded();
        String maven = "mvn -B -q -Dmaven.repo.local=\"$PWD/repository\" ";
        writeProject();
        try {
            // Were the integration tests not skipped, the unknown name would fail the build before this test recurred.
            shell.run(maven + "-f " + CLONE + " -DskipTests install -Dit.test=NoSuchIT")
                    .succeeded();
            shell.run("cp -R \"$EXAMPLES\" project; " + maven + "-f project compile exec:exec")
                    .succeeded();
        } finally {
            shell.run("find repository -type l -delete").succeeded();
        }
        String classPath = shell.read("project/class-path");
        assertTrue(classPath.contains("a folder/repository/org/maxbalance"), classPath);
        assertFalse(classPath.matches("(?s).*(fastexcel|compress|mfl-core|tukaani|vertx|protobuf).*"), classPath);

        String jars = "repository/org/maxbalance/maxbalance-engine/*/maxbalance-engine-";
        assertTrue(
                shell.run("jar tf " + jars + "*-sources.jar").succeeded().contains("org/maxbalance/MaxBalance.java"));
        String javadoc = shell.run("jar tf " + jars + "*-javadoc.jar").succeeded();
        assertTrue(javadoc.contains("org/maxbalance/io/ProblemFile.html") && !javadoc.contains("internal"), javadoc);
        Path engine = shell.folder()
                .resolve(shell.run("ls " + jars + "*[0-9T].jar").succeeded().strip());
        assertTrue(ModuleFinder.of(engine).find("org.maxbalance").isPresent());
    }

    @Test
    @Order(4)
    void aChangedSourceIsRebuiltAndABrokenBuildIsNotRun() throws Exception {
        Outcome outcome = shell.run("echo broken >> " + CLONE + "/pom.xml; " + CLONE + "/maxbalance --version");
        assertEquals(3, outcome.status());
        assertEquals("", outcome.out());
        assertTrue(outcome.err().contains("pom.xml"), outcome.err());
    }

    @Test
    void theArchiveIsOneFolderThatRunsOnEveryJavaHere() throws Exception {
        shell.run("mkdir opt; tar -xzf '" + Shell.PACKAGED + "'-[0-9]*.tar.gz -C opt; mv opt/* 'my release'")
                .succeeded();
        shell.run(
                        "cd 'my release'; ls LICENSE README.md bin/maxbalance.cmd docs/*.md proto/src/main/protobuf/*/v1/*.proto")
                .succeeded();
        for (String library : List.of("info.picocli:picocli", "io.jhdf:jhdf", "org.slf4j:slf4j-nop")) {
            assertTrue(shell.read("my release/licenses/THIRD-PARTY.txt").contains(library), library);
        }
        String complete = """
                set +e; source 'my release/completion/maxbalance.bash'
                COMP_LINE='maxbalance balance --hun'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2
                _complete_maxbalance; echo "${COMPREPLY[@]}"
                """;
        assertEquals("--hungarian\n", shell.run(complete).succeeded());
        for (Path java : javas()) {
            String launcher = "env JAVA_HOME='" + java + "' 'my release/bin/maxbalance'";
            Outcome outcome = shell.run(launcher + " balance 'my release/examples/tiny.mtx' --json");
            assertEquals("", outcome.err());
            assertEquals(8, outcome.summary().getAfter().getLargest(), 1e-12);
            assertServesThePage(launcher);
        }
    }

    /** The Java that runs the tests, and those beside it that are version 17 or later. */
    private static List<Path> javas() throws IOException, InterruptedException {
        Path own = Path.of(System.getProperty("java.home")).toRealPath();
        String script = "grep -lE '^JAVA_VERSION=\"(1[7-9]|[2-9][0-9])' '" + own.getParent() + "'/*/release || true";
        return Stream.concat(
                        Stream.of(own),
                        shell.run(script)
                                .succeeded()
                                .lines()
                                .map(line -> Path.of(line).getParent()))
                .filter(home -> !Files.isSymbolicLink(home))
                .distinct()
                .toList();
    }

    private static void assertServesThePage(String launcher) throws Exception {
        try (ServerProcess server = ServerProcess.startWith("exec " + launcher, shell.folder())) {
            HttpClient client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            for (String path : List.of("/", "/vendor/d3/d3.min.js")) {
                var response = client.send(
                        HttpRequest.newBuilder(server.uri().resolve(path)).build(), BodyHandlers.ofString());
                assertEquals(200, response.statusCode(), path);
                assertTrue(response.body().contains(path.equals("/") ? "maxbalance" : "d3js"), path);
            }
        }
    }

    private static void writeProject() throws IOException {
        String dependency = new ManualPage(Shell.CHECKOUT.resolve("README.md"))
                .blocks("xml")
                .get(0)
                .code();
        Path template = Shell.CHECKOUT.resolve("server/src/test/resources/library-user/pom.xml");
        shell.write(
                "project/pom.xml", Files.readString(template).replace("<!-- the README's dependency -->", dependency));
        String snippets = ManualPage.all().stream()
                .flatMap(page -> page.blocks("java").stream())
                .map(block -> "{\n" + block.code() + "}\n")
                .collect(joining());
        shell.write("project/src/main/java/Manual.java", """
                import java.nio.file.*;
                import java.util.*;
                import org.maxbalance.*;
                import org.maxbalance.io.*;

                public class Manual {
                    public static void main(String[] arguments) throws Exception {
                """ + snippets + """
                        Files.writeString(Path.of("class-path"), System.getProperty("java.class.path"));
                    }
                }
                """);
    }
}
