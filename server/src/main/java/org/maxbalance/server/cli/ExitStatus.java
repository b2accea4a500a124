package org.maxbalance.server.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import org.maxbalance.BadInputException;
import org.maxbalance.SolverException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The exit statuses, and the one or two plain lines that explain each failure. */
final class ExitStatus {
    static final int DONE = 0;
    static final int IMBALANCE = 1;
    static final int BAD_INPUT = 2;
    static final int FAILED = 3;

    private ExitStatus() {}

    /** Tells the user what went wrong, and returns the status to exit with. */
    static int explain(Throwable failure, Console console) {
        if (failure instanceof ParameterException misuse) {
            console.tell(misuse.getMessage() + "\n" + remedy(misuse));
            return BAD_INPUT;
        }
        if (failure instanceof BadInputException) {
            console.tell(message(failure));
            return BAD_INPUT;
        }
        console.tell(describe(failure));
        if (Boolean.getBoolean("maxbalance.trace")) {
            failure.printStackTrace(console.err());
        }
        return FAILED;
    }

    /** What the operating system objected to, without the file's name. */
    static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof FileSystemException refusal && refusal.getReason() != null
                ? refusal.getReason()
                : message(failure);
    }

    private static String remedy(ParameterException misuse) {
        String help = misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help";
        List<String> near =
                misuse instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        return (near.isEmpty() ? "" : "Did you mean " + String.join(" or ", near) + "? ") + "See '" + help + "'.";
    }

    private static String describe(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                return "the run needs more than the " + megabytes + " MB of heap that Java has; give it more, as in"
                        + " JAVA_OPTS=-Xmx" + 2 * megabytes + "m";
            }
        }
        if (failure instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
            return describe(wrapped.getCause());
        }
        if (failure instanceof FileSystemException refusal) {
            return refusal.getFile() + ": " + cause(refusal);
        }
        if (failure instanceof IOException || failure instanceof SolverException) {
            return message(failure);
        }
        return "internal error: " + failure + "\nJAVA_OPTS=-Dmaxbalance.trace=true shows where it arose.";
    }

    private static String message(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
