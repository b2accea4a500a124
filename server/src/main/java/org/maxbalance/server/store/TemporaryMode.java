package org.maxbalance.server.store;

/**
 * The mode of a server that the Python package starts for itself. Its data folder lasts no longer than the process, so
 * nothing waits for the disk. The package is its only client, so it leaves out work that only others would see. This is
 * an agreement between two parts of one release, and no public setting.
 */
public final class TemporaryMode {
    /** Whether this process runs in that mode. */
    public static final boolean IS_ON = Boolean.getBoolean("maxbalance.temporary");

    private TemporaryMode() {}
}
