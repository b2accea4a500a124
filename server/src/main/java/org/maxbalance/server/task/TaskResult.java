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

    /** The answer of the cycle-mean task. Its eigenvector is found only when written, which the listener may cancel. */
    record BestCycle(Summary summary, Problem input, CycleMean answer, Listener listener) implements TaskResult {
        @Override
        public Optional<double[]> potential() {
            return Optional.of(answer.potential());
        }

        @Override
        public void writePotential(OutputStream out) throws IOException {
            VertexTable.of(input, answer, listener).write(out);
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
