package org.maxbalance.internal.format;

import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Messages;

/** Names the optional library that a missing class belongs to. */
final class Libraries {
    private Libraries() {}

    /** The refusal for a missing optional library. Any other missing class is thrown on. */
    static BadInputException missing(NoClassDefFoundError error) {
        String name = Messages.message(error).replace('.', '/');
        String artifact;
        if (name.contains("org/dhatim/fastexcel/reader")) {
            artifact = "org.dhatim:fastexcel-reader";
        } else if (name.contains("org/dhatim/fastexcel")) {
            artifact = "org.dhatim:fastexcel";
        } else if (name.contains("us/hebi/matlab")) {
            artifact = "us.hebi.matlab.mat:mfl-core";
        } else if (name.contains("io/jhdf")) {
            artifact = "io.jhdf:jhdf";
        } else if (name.contains("org/tukaani/xz")) {
            artifact = "org.tukaani:xz";
        } else if (name.contains("org/apache/commons")) {
            artifact = "org.apache.commons:commons-compress";
        } else {
            throw error;
        }
        return new BadInputException(
                "this format needs the optional library " + artifact + "; add it to the class path");
    }
}
