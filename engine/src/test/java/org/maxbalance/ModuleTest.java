package org.maxbalance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles a small modular application, and runs it in a JVM of its own with the engine on the module path. */
class ModuleTest {
    /** Balances a matrix, and takes the result through each format that it is given. It reads a file that exists. */
    private static final String APPLICATION = """
            package example;

            import java.nio.file.*;
            import java.util.Arrays;
            import org.maxbalance.*;
            import org.maxbalance.io.*;

            public class Main {
                public static void main(String[] names) throws Exception {
                    Problem matrix = Problem.matrix(new double[][] {{0.1, 16}, {1, 0.3}});
                    Problem result = MaxBalance.balance(matrix, Options.defaults().withPowerOfTwo(true)).balanced();
                    System.out.println(MaxBalance.class.getModule());
                    for (String name : names) {
                        Path file = Path.of(name);
                        if (Files.exists(file)) {
                            ReadOptions options = ReadOptions.defaults().withVariable("plain");
                            System.out.println(ProblemFile.read(file, options).format());
                        } else {
                            ProblemFile.of(result).write(result, file);
                            System.out.println(Arrays.deepToString(ProblemFile.read(file).problem().toDense()));
                            Files.delete(file);
                        }
                    }
                }
            }
            """;

    private static final String MODULE = "module org.maxbalance";
    private static final String RESULT = "[[0.1, 4.0], [4.0, 0.3]]";
    private static final String REQUIRED = "fastdoubleparser|jackson-core|fastcsv";
    private static final String OPTIONAL =
            "fastexcel|fastexcel-reader|opczip|aalto-xml|stax2-api|mfl-core|jhdf|compress-lzf|slf4j-\\w+|commons-\\w+|xz";

    private static Path folder;
    private static Path engine;

    @BeforeAll
    static void compileTheApplication(@TempDir Path temporary) throws Exception {
        folder = temporary;
        engine = Path.of(MaxBalance.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Path descriptor =
                Files.writeString(folder.resolve("module-info.java"), "module example { requires org.maxbalance; }");
        Path main = Files.writeString(folder.resolve("Main.java"), APPLICATION);
        String[] arguments = {
            "-p", path(REQUIRED, engine), "-d", folder + "/classes", descriptor.toString(), main.toString()
        };
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        try (InputStream sample = ModuleTest.class.getResourceAsStream("io/tools/v73.mat")) {
            Files.copy(sample, folder.resolve("v73.mat"));
        }
    }

    @Test
    void onlyTheApiIsExported() {
        ModuleDescriptor module =
                ModuleFinder.of(engine).find("org.maxbalance").orElseThrow().descriptor();
        assertEquals(
                Set.of("org.maxbalance", "org.maxbalance.io"),
                module.exports().stream().map(ModuleDescriptor.Exports::source).collect(toSet()));
        assertTrue(module.opens().isEmpty() && !module.isOpen());
    }

    @Test
    void theRequiredLibrariesServeTheTextFormatsAndAMissingOneIsNamed() throws Exception {
        List<String> lines = run(REQUIRED, List.of(), "a.mtx", "a.csv.gz", "a.npy", "a.graphml", "a.xlsx");
        assertEquals(List.of(MODULE, RESULT, RESULT, RESULT, RESULT), lines.subList(0, 5));
        assertTrue(lines.get(5).endsWith("--add-modules org.dhatim.fastexcel"), lines.get(5));
    }

    @Test
    void optionalLibrariesServeFromTheClassPath() throws Exception {
        assertEquals(
                List.of(MODULE, RESULT, RESULT, "mat"),
                run(REQUIRED, List.of("-cp", path(OPTIONAL)), "a.xlsx", "a.mat", "v73.mat"));
    }

    @Test
    void optionalLibrariesServeFromTheModulePath() throws Exception {
        List<String> added = List.of("--add-modules", "ALL-MODULE-PATH");
        assertEquals(
                List.of(MODULE, RESULT, RESULT, "mat"),
                run(REQUIRED + "|" + OPTIONAL, added, "a.xlsx", "a.mat", "v73.mat"));
    }

    /** What the application prints, its errors included. */
    private static List<String> run(String modules, List<String> flags, String... files) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(flags);
        command.addAll(List.of("-p", path(modules, engine, folder.resolve("classes")), "-m", "example/example.Main"));
        command.addAll(List.of(files));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        // The JVM announces these variables on its error stream.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output.lines().toList();
    }

    /** A search path of the folders, and of the tests' own jars whose artifacts match the pattern. */
    private static String path(String artifacts, Path... folders) {
        Stream<String> jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> Path.of(jar).getFileName().toString().matches("(" + artifacts + ")-[0-9].*\\.jar"));
        return Stream.concat(Stream.of(folders).map(Path::toString), jars).collect(joining(File.pathSeparator));
    }
}
