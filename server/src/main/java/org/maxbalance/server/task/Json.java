package org.maxbalance.server.task;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.MessageOrBuilder;
import com.google.protobuf.util.JsonFormat;
import java.util.function.IntUnaryOperator;
import org.maxbalance.io.TextFields;
import org.maxbalance.v1.Iteration;

/** The proto3 JSON mapping, with default values printed. */
public final class Json {
    private Json() {}

    /** A message as indented JSON that ends with a line break. */
    public static String print(MessageOrBuilder message) {
        try {
            return JsonFormat.printer().alwaysPrintFieldsWithNoPresence().print(message) + "\n";
        } catch (InvalidProtocolBufferException onlyForAny) {
            throw new IllegalStateException(onlyForAny);
        }
    }

    /**
     * Appends an iteration as one line of ASCII, without a line break. Protobuf's reflective printer could not keep up
     * with the solver.
     */
    public static void append(StringBuilder json, Iteration iteration) {
        json.append("{\"sequence\":").append(iteration.getSequence());
        if (iteration.hasMean()) {
            json.append(",\"mean\":").append(TextFields.number(iteration.getMean()));
        }
        if (iteration.hasResidual()) {
            json.append(",\"residual\":").append(TextFields.number(iteration.getResidual()));
        }
        appendArray(json.append(",\"tails\":"), iteration.getTailsCount(), iteration::getTails);
        appendArray(json.append(",\"heads\":"), iteration.getHeadsCount(), iteration::getHeads);
        json.append(",\"clusters\":").append(iteration.getClusters()).append('}');
    }

    private static void appendArray(StringBuilder json, int length, IntUnaryOperator element) {
        json.append('[');
        for (int k = 0; k < length; k++) {
            if (k > 0) {
                json.append(',');
            }
            json.append(element.applyAsInt(k));
        }
        json.append(']');
    }
}
