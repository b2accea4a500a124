package org.maxbalance.internal.format.text;

import java.io.IOException;
import java.io.OutputStream;
import org.maxbalance.Problem;

/** Writes a line for each entry, in order. A repeated position stands once, with its sum. */
public final class ArcLines {
    private ArcLines() {}

    public static int count(Problem problem) {
        int count = 0;
        for (int entry = 0; entry < problem.entryCount(); entry++) {
            count += problem.isRepeat(entry) ? 0 : 1;
        }
        return count;
    }

    public static void write(Problem problem, String lead, boolean timed, OutputStream out) throws IOException {
        TextBlock.writeAll(
                problem.entryCount(),
                1,
                (entry, text) -> {
                    if (!problem.isRepeat(entry)) {
                        for (int k = 0; k < lead.length(); k++) {
                            text.add(lead.charAt(k));
                        }
                        text.addVertex(problem.row(entry))
                                .add(' ')
                                .addVertex(problem.column(entry))
                                .add(' ');
                        if (timed) {
                            text.addNumber(problem.value(entry))
                                    .add(' ')
                                    .addNumber(problem.transitTime(entry))
                                    .add('\n');
                        } else {
                            endLine(problem, problem.value(entry), problem.imaginary(entry), text);
                        }
                    }
                },
                out);
    }

    public static void endLine(Problem problem, double real, double imaginary, TextBlock text) {
        text.addNumber(real);
        if (problem.isComplex()) {
            text.add(' ').addNumber(imaginary);
        }
        text.add('\n');
    }
}
