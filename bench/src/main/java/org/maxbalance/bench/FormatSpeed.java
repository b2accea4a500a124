package org.maxbalance.bench;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.maxbalance.Problem;
import org.maxbalance.io.ProblemFile;

/** Times the readers and writers, each in a fresh JVM as a command runs them. */
public final class FormatSpeed {
    private static final int RUNS = 3;
    private static final int EDGE_LIST_RUNS = 15;

    private FormatSpeed() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Locale.setDefault(Locale.ROOT);
        if (arguments.length == 2 && arguments[0].equals("measure")) {
            measure(Path.of(arguments[1]));
            return;
        }
        Path folder = Files.createTempDirectory("formats");
        if (List.of(arguments).contains("growth")) {
            growth(folder);
        } else if (List.of(arguments).contains("edges")) {
            edges(folder);
        } else {
            speed(folder);
        }
        Files.delete(folder);
    }

    /** Five entries a vertex at random places, in random order, with all 17 digits. */
    private static Problem sparse(Problem.Kind kind, int size, boolean named) {
        SplittableRandom random = new SplittableRandom(1);
        Problem.Builder builder = Problem.builder(kind, size).reserve(5L * size);
        for (long entry = 0; entry < 5L * size; entry++) {
            builder.add(random.nextInt(size), random.nextInt(size), Math.exp(random.nextDouble(-10, 10)));
        }
        return builder.names(
                        named ? IntStream.range(0, size).mapToObj(k -> "v" + k).toList() : List.of())
                .build();
    }

    private static Problem dense(int entries) {
        SplittableRandom random = new SplittableRandom(1);
        int size = (int) Math.sqrt(entries);
        return Problem.matrix(IntStream.range(0, size)
                .mapToObj(row -> random.doubles(size).toArray())
                .toArray(double[][]::new));
    }

    private static Path write(Problem problem, Path file) throws IOException {
        ProblemFile.of(problem).write(problem, file);
        return file;
    }

    private static void speed(Path folder) throws IOException, InterruptedException {
        System.out.println(
                "| File | Size, MB | Read, MB/s | Read again | Write | Plain copy |\n" + "| --- ".repeat(6) + "|");
        for (String name : List.of("sparse.mtx", "sparse.d", "dense.mtx")) {
            Path file = write(
                    name.startsWith("dense") ? dense(9_000_000) : sparse(Problem.Kind.MATRIX, 1_000_000, false),
                    folder.resolve(name));
            double megabytes = Files.size(file) / 1e6;
            double[] median = medians(file, RUNS);
            System.out.printf(
                    "| %s | %.0f | %.0f | %.0f | %.0f | %.0f |%n",
                    name,
                    megabytes,
                    megabytes / median[0],
                    megabytes / median[4],
                    megabytes / median[1],
                    megabytes / median[2]);
            Files.delete(file);
        }
    }

    /** The same 10^6 arcs as DIMACS and as edge lists. The files take turns, so that a change of load meets all alike. */
    private static void edges(Path folder) throws IOException, InterruptedException {
        List<Path> files = new ArrayList<>();
        for (String name : List.of("numbered.d", "numbered.edges", "numbered.csv", "named.edges", "named.csv")) {
            files.add(write(sparse(Problem.Kind.GRAPH, 200_000, name.startsWith("named")), folder.resolve(name)));
        }
        double[][][] runs = new double[files.size()][EDGE_LIST_RUNS][];
        for (int run = 0; run < EDGE_LIST_RUNS; run++) {
            for (int file = 0; file < files.size(); file++) {
                runs[file][run] = measureInFreshJvm(files.get(file));
            }
        }
        System.out.println("| File | Seconds | Times DIMACS | Read again | Times DIMACS | MB allocated |\n"
                + "| --- ".repeat(6) + "|");
        double[] dimacs = medians(runs[0]);
        for (int file = 0; file < files.size(); file++) {
            double[] median = medians(runs[file]);
            System.out.printf(
                    "| %s | %.2f | %.2f | %.2f | %.2f | %.0f |%n",
                    files.get(file).getFileName(),
                    median[0],
                    median[0] / dimacs[0],
                    median[4],
                    median[4] / dimacs[4],
                    median[3]);
            Files.delete(files.get(file));
        }
    }

    private static void growth(Path folder) throws IOException, InterruptedException {
        System.out.println(
                "| File | Seconds at 10^5 | at 10^6 | MB allocated at 10^5 | at 10^6 |\n| --- | --- | --- | --- | --- |");
        for (String name : List.of(
                "sparse.mtx",
                "sparse.mtx.gz",
                "sparse.rua",
                "sparse.d",
                "sparse.npz",
                "sparse.mat",
                "dense.csv",
                "dense.xlsx",
                "dense.npy",
                "dense.mat",
                "dense.octave")) {
            double[][] figures = new double[2][];
            for (int step = 0, entries = 100_000; step < 2; step++, entries *= 10) {
                Problem problem =
                        name.startsWith("dense") ? dense(entries) : sparse(Problem.Kind.MATRIX, entries / 5, false);
                Path file = folder.resolve(name);
                if (name.endsWith(".rua") || name.endsWith(".octave")) {
                    Files.writeString(file, name.endsWith(".rua") ? harwellBoeing(problem) : octave(problem));
                } else {
                    write(problem, file);
                }
                figures[step] = medians(file, 1);
                Files.delete(file);
            }
            System.out.printf(
                    "| %s | %.2f | %.2f | %.0f | %.0f |%n",
                    name, figures[0][0], figures[1][0], figures[0][3], figures[1][3]);
        }
    }

    /** The problem's rows and values, five to a column. */
    private static String harwellBoeing(Problem problem) {
        int size = problem.size();
        StringBuilder text = new StringBuilder(
                "title\n0 0 0 0\nRUA " + size + " " + size + " " + 5 * size + "\n(1I8) (1I8) (1E25.16)\n");
        IntStream.rangeClosed(0, size)
                .forEach(column -> text.append(5 * column + 1).append('\n'));
        IntStream.range(0, 5 * size)
                .forEach(entry -> text.append(problem.row(entry) + 1).append('\n'));
        IntStream.range(0, 5 * size)
                .forEach(entry -> text.append(problem.value(entry)).append('\n'));
        return text.toString();
    }

    private static String octave(Problem problem) throws IOException {
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        ProblemFile.of(problem).write(problem, "txt", rows);
        return "# name: A\n# type: matrix\n# rows: " + problem.size() + "\n# columns: " + problem.size() + "\n"
                + rows.toString(StandardCharsets.UTF_8);
    }

    private static double[] medians(Path file, int count) throws IOException, InterruptedException {
        double[][] runs = new double[count][];
        for (int run = 0; run < count; run++) {
            runs[run] = measureInFreshJvm(file);
        }
        return medians(runs);
    }

    private static double[] medians(double[][] runs) {
        double[] medians = new double[runs[0].length];
        Arrays.setAll(
                medians,
                k -> Arrays.stream(runs).mapToDouble(run -> run[k]).sorted().toArray()[runs.length / 2]);
        return medians;
    }

    private static double[] measureInFreshJvm(Path file) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:NewRatio=12",
                        "-XX:+UseTransparentHugePages",
                        "-XX:MaxRAMPercentage=75",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FormatSpeed.class.getName(),
                        "measure",
                        file.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        double[] figures =
                child.inputReader().lines().mapToDouble(Double::parseDouble).toArray();
        if (child.waitFor() != 0) {
            throw new IOException("measuring " + file + " failed");
        }
        return figures;
    }

    /**
     * Prints the seconds to read, to write and to copy, the megabytes that reading allocated, garbage included, and the
     * seconds to read again, once the code is compiled.
     */
    private static void measure(Path file) throws IOException {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long start = System.nanoTime();
        ProblemFile input = ProblemFile.read(file);
        long read = System.nanoTime();
        double allocated = thread.getCurrentThreadAllocatedBytes() / 1e6;
        Path result = file.resolveSibling("result." + input.extension());
        input.write(input.problem(), result);
        long written = System.nanoTime();
        Files.delete(result);
        long copying = System.nanoTime();
        try (InputStream in = Files.newInputStream(file);
                OutputStream out = Files.newOutputStream(result)) {
            byte[] block = new byte[1 << 16];
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                out.write(block, 0, count);
            }
        }
        long copied = System.nanoTime();
        Files.delete(result);
        long rereading = System.nanoTime();
        ProblemFile.read(file);
        long reread = System.nanoTime();
        System.out.printf(
                "%f%n%f%n%f%n%f%n%f%n",
                (read - start) / 1e9,
                (written - read) / 1e9,
                (copied - copying) / 1e9,
                allocated,
                (reread - rereading) / 1e9);
    }
}
