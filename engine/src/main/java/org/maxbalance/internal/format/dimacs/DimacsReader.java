package org.maxbalance.internal.format.dimacs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.core.Transits;
import org.maxbalance.internal.format.text.EntryLines;
import org.maxbalance.internal.format.text.Lines;
import org.maxbalance.internal.format.text.NameComments;
import org.maxbalance.internal.graph.TransitTimes;

/** Reads one DIMACS file in one pass. */
final class DimacsReader {
    private final Lines lines;
    private final ReadContext context;
    private final NameComments names;
    private String title = "";
    private Problem.Kind kind = Problem.Kind.GRAPH;

    /** Whether a line about vertices was met. Blocks of arcs may set it from other threads. */
    private final AtomicBoolean hasVertexLines = new AtomicBoolean();

    DimacsReader(Lines lines, ReadContext context) {
        this.lines = lines;
        this.context = context;
        this.names = new NameComments(context.limits());
    }

    /** Takes the letter of a line about sources, sinks, supplies or coordinates, which balancing does not use. */
    static boolean takeVertexLine(Lines lines) {
        return lines.takeLetter('n') || lines.takeLetter('s') || lines.takeLetter('t') || lines.takeLetter('v');
    }

    Problem read(long fileBytes) throws IOException {
        findProblemLine();
        if (!lines.hasWord() || !lines.atNumber() || lines.wordsLeft() > 2) {
            title = lines.word("the problem's name");
        }
        long size = lines.count("the number of vertices");
        long declared = lines.count("the number of arcs");
        context.limits().checkSize(size, declared);

        boolean any = nextArc();
        char letter = any && lines.takeLetter('e') ? 'e' : 'a';
        boolean undirected = !context.use(ReadOption.UNDIRECTED).isEmpty() || letter == 'e';
        long room = Math.min(declared, fileBytes / 4) * (undirected ? 2 : 1);
        if (any && letter == 'a') {
            requireLetter(lines, letter);
        }
        int numbers = any ? lines.wordsLeft() - 2 : 1;
        int skipped = title.equals("min") && numbers == 3 ? 2 : 0;
        Transits transits = isTimed(numbers, skipped) ? new Transits(context) : null;
        if (transits != null) {
            transits.reserve(room);
        }
        Problem.Builder builder = context.start(kind, size, room, false, false);
        describe(numbers, skipped, undirected, transits != null);
        EntryLines.Sink arcs = (tail, head, weight, time) -> {
            boolean both = undirected && tail != head;
            builder.add(tail, head, weight);
            if (both) {
                builder.add(head, tail, weight);
            }
            for (int turn = 0; transits != null && turn < (both ? 2 : 1); turn++) {
                transits.add(time);
            }
        };
        new EntryLines(
                        lines,
                        declared,
                        "arcs that its p line declares",
                        new ArcParser((int) size, letter, numbers, skipped, transits, hasVertexLines),
                        arcs)
                .read(any);
        if (hasVertexLines.get()) {
            context.leaveOut("lines about vertices");
        }
        Problem problem = builder.names(names.names(size)).build();
        return transits == null ? problem : transits.attachTo(problem);
    }

    /** A graph's fourth number is its transit time, but a flow problem's is a bound. */
    private boolean isTimed(int numbers, int skipped) {
        return numbers > 1
                && skipped == 0
                && context.kind(kind) == Problem.Kind.GRAPH
                && List.of("", "4", Transits.NAME).contains(context.option(ReadOption.TRANSIT));
    }

    /** A flow problem's arcs have other columns, and ours are written as a shortest-path problem's. */
    String writtenTitle() {
        return List.of("min", "edge", "col").contains(title) ? "" : title;
    }

    private void findProblemLine() throws IOException {
        while (lines.nextData()) {
            if (lines.takeLetter('p')) {
                return;
            }
            if (!lines.takeLetter('c')) {
                break;
            }
            String comment = lines.rest(UTF_8);
            kind = comment.strip().equals(Dimacs.MATRIX_MARK) ? Problem.Kind.MATRIX : kind;
            names.offer(comment);
        }
        throw lines.refusal("a DIMACS file needs the line 'p NAME VERTICES ARCS' before its arcs");
    }

    private boolean nextArc() throws IOException {
        while (lines.nextData()) {
            if (!takeOtherLine(lines, hasVertexLines)) {
                return true;
            }
        }
        return false;
    }

    private static boolean takeOtherLine(Lines line, AtomicBoolean hasVertexLines) {
        if (takeVertexLine(line)) {
            hasVertexLines.set(true);
            return true;
        }
        return line.takeLetter('c');
    }

    /**
     * Parses the lines of arcs. Each must have the first arc's letter and as many numbers, and its weight follows the
     * first {@code skipped} of those.
     */
    private record ArcParser(
            int size,
            char letter,
            int numbers,
            int skipped,
            @Nullable Transits transits,
            AtomicBoolean hasVertexLines) implements EntryLines.Parser {
        @Override
        public void parse(Lines line, EntryLines.Sink arcs) {
            if (!line.takeLetter(letter)) {
                if (takeOtherLine(line, hasVertexLines)) {
                    return;
                }
                requireLetter(line, letter);
            }
            int tail = line.index("the tail", size);
            int head = line.index("the head", size);
            for (int k = 0; k < skipped; k++) {
                line.word("the cost");
            }
            double weight = numbers > 0 ? line.number("the weight", false) : 1;
            if (numbers <= 1) {
                line.end(numbers == 1 ? "the first arc has one weight" : "the first arc has no weight");
            }
            arcs.add(
                    tail,
                    head,
                    weight,
                    transits == null || transits.hasFaultBefore(line.line()) ? 0 : time(line, transits));
        }

        private static double time(Lines line, Transits transits) {
            double time;
            try {
                time = line.number("the transit time", true);
            } catch (BadInputException noNumber) {
                time = Double.NaN;
            }
            if (!TransitTimes.isValid(time)) {
                transits.check(time, line.line(), () -> "line " + line.line());
            }
            return time;
        }
    }

    private static void requireLetter(Lines lines, char letter) {
        if (!lines.takeLetter(letter)) {
            throw lines.refusal("the line starts with " + Messages.quoted(lines.word("")) + ", but an arc starts with '"
                    + letter + "' and a comment with 'c'");
        }
    }

    private void describe(int numbers, int skipped, boolean undirected, boolean timed) {
        if (numbers <= 0) {
            context.warn("the arcs have no weights; each was given the weight 1");
        } else if (skipped > 0) {
            context.note("each arc's cost is its weight; the bounds on its flow were left out");
        } else if (timed) {
            context.note("the numbers after each arc's ends are its weight and its transit time"
                    + (numbers > 2 ? "; what follows was left out" : ""));
        } else if (numbers > 1) {
            context.note("the first number after each arc's ends is its weight; what follows was left out");
        }
        if (numbers > (timed ? 2 : 1)) {
            context.leaveOut("other columns");
        }
        if (undirected) {
            context.note("each edge was read as two arcs, one each way");
        }
    }
}
