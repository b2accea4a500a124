package org.maxbalance.internal.format;

import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Messages;

/** Reaches the libraries that only some formats need, and names the one that a missing class belongs to. */
final class OptionalLibraries {
    private OptionalLibraries() {}

    /**
     * Lets this module use libraries on the class path, which a named module otherwise may not. Build tools put there
     * whatever a modular application depends on and does not require.
     */
    static void allowClassPath() {
        ClassLoader loader = OptionalLibraries.class.getClassLoader();
        for (; loader != null; loader = loader.getParent()) {
            OptionalLibraries.class.getModule().addReads(loader.getUnnamedModule());
        }
    }

    /** The refusal for a missing optional library. Any other missing class is thrown on. */
    static BadInputException missing(NoClassDefFoundError error) {
        String name = Messages.message(error).replace('.', '/');
        if (name.contains("org/dhatim/fastexcel/reader")) {
            return refusal("org.dhatim:fastexcel-reader", "org.dhatim.fastexcel.reader");
        } else if (name.contains("org/dhatim/fastexcel")) {
            return refusal("org.dhatim:fastexcel", "org.dhatim.fastexcel");
        } else if (name.contains("us/hebi/matlab")) {
            return refusal("us.hebi.matlab.mat:mfl-core", "us.hebi.matlab.mat.mfl.core");
        } else if (name.contains("io/jhdf")) {
            return refusal("io.jhdf:jhdf", "io.jhdf");
        } else if (name.contains("org/tukaani/xz")) {
            return refusal("org.tukaani:xz", "org.tukaani.xz");
        } else if (name.contains("org/apache/commons")) {
            return refusal("org.apache.commons:commons-compress", "org.apache.commons.compress");
        }
        throw error;
    }

    private static BadInputException refusal(String artifact, String module) {
        boolean modular = OptionalLibraries.class.getModule().isNamed();
        return new BadInputException("this format needs the optional library " + artifact + "; add it to the class path"
                + (modular ? ", or to the module path with --add-modules " + module : ""));
    }
}
