package org.maxbalance.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;

/** Other programs: finding them, and reading a figure from them. */
final class Peers {
    static final Path LEMON = Path.of("bench/target/lemon_howard");
    static final Path BOOST = Path.of("bench/target/boost_ratio");
    static final String PYTHON = "/usr/bin/python3";
    static final int PATIENCE_SECONDS = Integer.getInteger("patience", 45);

    private Peers() {}

    /** Compiles the driver, if a C++ compiler and LEMON are installed. */
    static boolean hasLemon() throws InterruptedException {
        return succeeds(
                "c++", "-O3", "-std=c++17", "-w", "bench/peers/lemon_howard.cpp", "-o", LEMON.toString(), "-llemon");
    }

    /** Compiles the driver, if a C++ compiler and the Boost Graph Library are installed. */
    static boolean hasBoost() throws InterruptedException {
        return succeeds(
                "c++", "-O3", "-DNDEBUG", "-std=c++17", "-w", "bench/peers/boost_ratio.cpp", "-o", BOOST.toString());
    }

    static boolean hasScipy() throws InterruptedException {
        return succeeds(PYTHON, "-c", "import scipy.linalg");
    }

    /** A class's main method in a new Java with the settings of this one. */
    static ProcessBuilder newJava(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    /** The one number that a program prints; empty if it takes too long. */
    static OptionalDouble figure(ProcessBuilder program) throws IOException, InterruptedException {
        Process process = program.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
            return OptionalDouble.empty();
        }
        if (process.exitValue() != 0) {
            throw new IOException(program.command() + " failed");
        }
        return OptionalDouble.of(
                Double.parseDouble(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)));
    }

    private static boolean succeeds(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command)
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
