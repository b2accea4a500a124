package org.maxbalance.server.grpc;

import java.util.Base64;
import org.maxbalance.v1.Error;

/**
 * Builds the gRPC trailer that carries a failed call's option and candidates as an {@link Error}. A gRPC status has no
 * fields for them.
 */
final class StatusDetails {
    static final String HEADER = "maxbalance-error-bin";

    /** Clients refuse trailers past 8 KiB in all. Base64 adds a third to this, and the status text takes 2,000 bytes. */
    private static final int MAX_BYTES = 3000;

    private StatusDetails() {}

    /** Leaves out the message, which is the status text, and the candidates that do not fit. */
    static String encode(Error error) {
        Error.Builder details = error.toBuilder().clearMessage();
        for (int kept = error.getCandidatesCount() - 1; details.build().getSerializedSize() > MAX_BYTES; kept--) {
            details.clearCandidates().addAllCandidates(error.getCandidatesList().subList(0, kept));
        }
        return Base64.getEncoder().encodeToString(details.build().toByteArray());
    }
}
