package org.maxbalance.server.task;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.maxbalance.Balancing;
import org.maxbalance.CycleMean;
import org.maxbalance.Listener;
import org.maxbalance.Problem;
import org.maxbalance.Verification;
import org.maxbalance.v1.Summary;

/** What a task found. No method closes the stream that it is given. */
public sealed interface TaskResult {
    /** The figures, which every task has. */
    Summary summary();

    /** The engine's whole answer, if the task was to balance. */
    default Optional<Balancing> balancing() {
        return Optional.empty();
    }

    /** The balanced problem, if the task was to balance. */
    default Optional<Problem> result() {
        return Optional.empty();
    }

    /** The potential, if the task has one. */
    default Optional<double[]> potential() {
        return Optional.empty();
    }

    /** Each vertex's cycle time, if the task was to find a best cycle. */
    default Optional<double[]> cycleTimes() {
        return Optional.empty();
    }

    /** Writes the CSV table with a line for each vertex: the potential or, for verify, the side of the worst cut. */
    void writePotential(OutputStream out) throws IOException;

    /** The answer of the balance task. */
    record Balanced(Summary summary, Problem input, Balancing answer, Problem balanced) implements TaskResult {
        @Override
        public Optional<Balancing> balancing() {
            return Optional.of(answer);
        }

        @Override
        public Optional<Problem> result() {
            return Optional.of(balanced);
        }

        @Override
        public Optional<double[]> potential() {
            return Optional.of(answer.potential());
        }

        @Override
        public void writePotential(OutputStream out) throws IOException {
            VertexTable.of(input, answer).write(out);
        }
    }

    /**
     * The answer of the cycle-mean and cycle-ratio tasks. Its eigenvector and its cycle times are found only when they are
     * asked for, which the listener may cancel.
     */
    final class BestCycle implements TaskResult {
        private final Summary summary;
        private final Problem input;
        private final CycleMean answer;
        private final Listener listener;
        private Optional<double[]> cycleTimes = Optional.empty();

        BestCycle(Summary summary, Problem input, CycleMean answer, Listener listener) {
            this.summary = summary;
            this.input = input;
            this.answer = answer;
            this.listener = listener;
        }

        @Override
        public Summary summary() {
            return summary;
        }

        @Override
        public Optional<double[]> potential() {
            return Optional.of(answer.potential());
        }

        /** The cycle times are kept, since finding them can cost a second sweep and a server writes them twice. */
        @Override
        public Optional<double[]> cycleTimes() {
            if (cycleTimes.isEmpty()) {
                cycleTimes = Optional.of(answer.cycleTimes(listener));
            }
            return cycleTimes;
        }

        @Override
        public void writePotential(OutputStream out) throws IOException {
            VertexTable.of(input, answer, cycleTimes().orElseThrow(), listener).write(out);
        }
    }

    /** The answer of the verify task. */
    record Verified(Summary summary, Problem input, Verification answer) implements TaskResult {
        @Override
        public void writePotential(OutputStream out) throws IOException {
            VertexTable.of(input, answer).write(out);
        }
    }
}
