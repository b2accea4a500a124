package org.maxbalance.internal.format.base;

import java.nio.charset.Charset;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.maxbalance.Problem;

/** The values behind {@code ReadOptions}, which documents them and changes only fresh copies. */
public final class Settings implements Cloneable {
    public Problem.@Nullable Kind kind;
    public String format = "";
    public String sheet = "";
    public String range = "";
    public String variable = "";
    public String decimal = "";
    public @Nullable Charset encoding;
    public String fileName = "";
    public long maxVertices = Long.MAX_VALUE;
    public long maxEntries = Long.MAX_VALUE;
    public OptionalLong maxInflatedBytes = OptionalLong.empty();
    public long maxHeapBytes = Runtime.getRuntime().maxMemory();
    public @Nullable DoubleConsumer progress;
    public @Nullable BooleanSupplier cancelled;
    public @Nullable LongConsumer memoryGate;

    /** A copy to change. */
    public Settings copy() {
        try {
            return (Settings) super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
