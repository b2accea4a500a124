package org.maxbalance.server.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.server.task.Output;
import org.maxbalance.v1.Summary;

/** A run's outputs. All are opened before the work begins, and none appears until every one is complete. */
final class OutputFiles implements AutoCloseable {
    /** The content of one output. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final OutputStream standardOutput;
    private final Map<Output, OutputFile> files = new EnumMap<>(Output.class);

    /** The outputs whose names ask for another form than the one in which runners write them. */
    private final Map<Output, Conversion> conversions = new EnumMap<>(Output.class);

    /** The result, if it replaces the input. */
    private @Nullable OutputFile inPlace;

    OutputFiles(OutputStream standardOutput) {
        this.standardOutput = standardOutput;
    }

    static boolean isStandardOutput(String target) {
        return target.equals("-") || target.equals("/dev/stdout");
    }

    void open(Output output, String target, Input input) throws IOException {
        OutputFile file;
        try {
            file = isStandardOutput(target) ? OutputFile.of(standardOutput) : OutputFile.open(target);
        } catch (IOException refusal) {
            throw new BadInputException(
                    output.flag() + ": cannot write '" + target + "': " + ExitStatus.cause(refusal));
        }
        files.put(output, file);
        if (output == Output.RESULT && file.replaces(input)) {
            inPlace = file;
        }
        if (output != Output.RESULT
                && input.isRegularFile()
                && file.replaces(input.path().toRealPath())) {
            throw new BadInputException(output.flag() + " would overwrite the input; name another file");
        }
        files.forEach((other, earlier) -> {
            if (other != output && file.collidesWith(earlier)) {
                throw new BadInputException(other.flag() + " and " + output.flag() + " name the same file");
            }
        });
        if (output != Output.RESULT && Conversion.isNeeded(output, target)) {
            conversions.put(output, new Conversion(output, file));
        }
    }

    boolean has(Output output) {
        return files.containsKey(output);
    }

    /** The name that decides the result's format. A pipe or device has none, and takes the input's extension. */
    String resultName(String inputExtension) {
        OutputFile result = files.get(Output.RESULT);
        return result != null && result.namesFormat() ? result.name() : "result." + inputExtension;
    }

    /** Refuses a table of vertices that its format cannot hold, so that no time is spent on solving. */
    void checkVertices(int count) {
        conversions.values().forEach(conversion -> conversion.checkVertices(count));
    }

    OutputStream stream(Output output) {
        Conversion conversion = conversions.get(output);
        return conversion != null ? conversion.stream() : Objects.requireNonNull(files.get(output));
    }

    /** Writes an output, if it was asked for. */
    void write(Output output, Content content) throws IOException {
        if (has(output)) {
            content.writeTo(stream(output));
        }
    }

    /** Ends the writing, which is the last moment at which a full disk can show. */
    void finish() throws IOException {
        for (Conversion conversion : conversions.values()) {
            conversion.finish();
        }
        for (OutputFile file : files.values()) {
            file.close();
        }
    }

    /** Keeps the input beside a result that replaces it and lacks some of its data, and adds a warning that says so. */
    Summary keepOriginal(Summary summary) throws IOException {
        if (inPlace == null || summary.getLeftOutCount() == 0) {
            return summary;
        }
        return summary.toBuilder()
                .addWarnings(
                        "the result replaces the input, and lacks its " + String.join(" and ", summary.getLeftOutList())
                                + "; the original is kept as " + inPlace.keepOriginal())
                .build();
    }

    /** Gives the finished files their names. */
    void publish() throws IOException {
        for (OutputFile file : files.values()) {
            file.publish();
        }
    }

    /** Removes whatever was not published. */
    @Override
    public void close() throws IOException {
        for (Conversion conversion : conversions.values()) {
            conversion.close();
        }
        for (OutputFile file : files.values()) {
            file.discard();
        }
    }
}
