package org.maxbalance.server.task;

import org.maxbalance.Problem;
import org.maxbalance.v1.Magnitudes;
import org.maxbalance.v1.VertexList;

/** Builds the messages inside a summary, cutting lists short so that it always fits one gRPC message. */
final class SummaryParts {
    static final int MAX_LISTED = 10_000;
    private static final int MAX_LABELS = 100;
    private static final int MAX_LABEL_LENGTH = 200;

    private SummaryParts() {}

    static Magnitudes magnitudes(Problem problem) {
        var measured = org.maxbalance.Magnitudes.of(problem);
        Magnitudes.Builder magnitudes = Magnitudes.newBuilder();
        measured.largest().ifPresent(magnitudes::setLargest);
        measured.smallest().ifPresent(magnitudes::setSmallest);
        measured.frobeniusNorm().ifPresent(magnitudes::setFrobeniusNorm);
        return magnitudes.build();
    }

    static VertexList vertices(Problem problem, int[] vertices) {
        VertexList.Builder list = VertexList.newBuilder().setCount(vertices.length);
        for (int k = 0; k < Math.min(vertices.length, MAX_LISTED); k++) {
            list.addVertices(vertices[k]);
            if (k < MAX_LABELS) {
                list.addLabels(shortened(problem.label(vertices[k])));
            }
        }
        return list.build();
    }

    private static String shortened(String label) {
        boolean fits = label.codePointCount(0, label.length()) <= MAX_LABEL_LENGTH;
        return fits ? label : label.substring(0, label.offsetByCodePoints(0, MAX_LABEL_LENGTH));
    }
}
