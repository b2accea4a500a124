package org.maxbalance.server.job.admission;

import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.Refusal;
import org.maxbalance.server.task.MemoryEstimate;
import org.maxbalance.v1.Graph;
import org.maxbalance.v1.Kind;
import org.maxbalance.v1.Matrix;

/** Checks that the chunks of an upload of arrays fit together, and adds up their size. */
final class ArrayChunkCheck {
    private static final int MAX_NAME_LENGTH = 10_000;

    private final Limits limits;
    private Kind kind = Kind.KIND_UNSPECIFIED;
    private int size;
    private long entries;
    private long names;
    private long nameCharacters;
    private boolean dense;
    private boolean complex;
    private boolean timed;

    ArrayChunkCheck(Limits limits) {
        this.limits = limits;
    }

    /** A graph's chunk in the shape in which all arrays are stored. */
    static Matrix asMatrix(Graph graph) {
        if (graph.getTailsCount() != graph.getWeightsCount() || graph.getHeadsCount() != graph.getWeightsCount()) {
            throw JobException.invalid(
                    "tails, heads and weights must be equally long, but have " + graph.getTailsCount() + ", "
                            + graph.getHeadsCount() + " and " + graph.getWeightsCount() + " elements");
        }
        return Matrix.newBuilder()
                .setSize(graph.getSize())
                .addAllRows(graph.getTailsList())
                .addAllColumns(graph.getHeadsList())
                .addAllValues(graph.getWeightsList())
                .addAllTransitTimes(graph.getTransitTimesList())
                .addAllNames(graph.getNamesList())
                .build();
    }

    void add(Kind chunkKind, Matrix chunk) {
        if (isEmpty()) {
            kind = chunkKind;
            size = chunk.getSize();
        }
        if (chunkKind != kind || (chunk.getSize() != 0 && chunk.getSize() != size)) {
            throw JobException.invalid("all chunks must be of one matrix or one graph, of one size");
        }
        checkLengths(chunk);
        if (chunk.getValuesCount() > 0) {
            boolean denseChunk = chunk.getRowsCount() == 0;
            if (entries > 0 && denseChunk != dense) {
                throw JobException.invalid("give rows and columns in all chunks, or in none");
            }
            dense = denseChunk;
            boolean timedChunk = chunk.getTransitTimesCount() > 0;
            if (entries > 0 && timedChunk != timed) {
                throw JobException.invalid("give transit times in all chunks, or in none");
            }
            timed = timedChunk;
        }
        entries += chunk.getValuesCount();
        complex |= chunk.getImaginaryCount() > 0;
        for (String name : chunk.getNamesList()) {
            if (name.length() > MAX_NAME_LENGTH) {
                throw JobException.invalid("a vertex's name is longer than " + MAX_NAME_LENGTH + " characters");
            }
            names++;
            nameCharacters += name.length();
        }
        checkLimits();
    }

    private static void checkLengths(Matrix chunk) {
        int values = chunk.getValuesCount();
        int rows = chunk.getRowsCount();
        if (rows != chunk.getColumnsCount() || (rows != 0 && rows != values)) {
            throw JobException.invalid("rows, columns and values must be equally long, but have " + rows + ", "
                    + chunk.getColumnsCount() + " and " + values + " elements");
        }
        if (chunk.getImaginaryCount() != 0 && chunk.getImaginaryCount() != values) {
            throw JobException.invalid(
                    "there are " + chunk.getImaginaryCount() + " imaginary parts for " + values + " values");
        }
        if (chunk.getTransitTimesCount() != 0 && chunk.getTransitTimesCount() != values) {
            throw JobException.invalid(
                    "there are " + chunk.getTransitTimesCount() + " transit times for " + values + " arcs");
        }
    }

    private void checkLimits() {
        if (size < 0) {
            throw JobException.invalid("the size is " + size + "; it cannot be negative");
        }
        if (size > limits.maxVertices()) {
            throw Refusal.SIZE.because(
                    size + " vertices are past the server's limit of " + limits.maxVertices() + " (--max-vertices)");
        }
        if (entries > limits.maxArcs()) {
            throw Refusal.SIZE.because(
                    entries + " entries are past the server's limit of " + limits.maxArcs() + " (--max-arcs)");
        }
    }

    void checkComplete() {
        if (dense && entries != (long) size * size) {
            throw JobException.invalid("without rows and columns, a matrix of size " + size + " needs "
                    + (long) size * size + " values, but there are " + entries);
        }
    }

    boolean isEmpty() {
        return kind == Kind.KIND_UNSPECIFIED;
    }

    long entries() {
        return entries;
    }

    long memoryNeeded() {
        return MemoryEstimate.ofArrays(
                size, entries, dense, (complex ? 1 : 0) + (timed ? 1 : 0), names, nameCharacters);
    }
}
