/**
 * Max-balances weighted digraphs and scales matrices, and reads and writes the files that hold them.
 *
 * <p>The libraries for workbooks, MAT files and archives are optional. An application that needs one requires its
 * module, names it in {@code --add-modules}, or puts it on the class path.
 */
module org.maxbalance {
    exports org.maxbalance;
    exports org.maxbalance.io;

    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires java.xml;
    // The library for MAT files uses sun.misc.Unsafe, and has no descriptor in which to say so.
    requires jdk.unsupported;
    requires static io.jhdf;
    requires static org.apache.commons.compress;
    requires static org.dhatim.fastexcel;
    requires static org.dhatim.fastexcel.reader;
    requires static org.jspecify;
    requires static us.hebi.matlab.mat.mfl.core;
}
