package org.maxbalance.internal.format.core;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.maxbalance.Problem;

/** The values behind {@code ReadOptions}, which documents them. */
public record ReadSettings(
        Problem.@Nullable Kind kind,
        Map<ReadOption, String> options,
        @Nullable Charset encoding,
        String fileName,
        Bounds bounds,
        Hooks hooks) {
    /** The caller's limits on size. */
    public record Bounds(long vertices, long entries, OptionalLong inflatedBytes, long heapBytes) {}

    public ReadSettings {
        options = Map.copyOf(options);
    }

    /** No option is given, and the only limit is this JVM's heap. */
    public static ReadSettings defaults() {
        Bounds bounds = new Bounds(
                Long.MAX_VALUE,
                Long.MAX_VALUE,
                OptionalLong.empty(),
                Runtime.getRuntime().maxMemory());
        return new ReadSettings(null, Map.of(), null, "", bounds, new Hooks(null, null, null));
    }

    /** An option's value, which is empty if it is not given. */
    public String get(ReadOption option) {
        return options.getOrDefault(option, "");
    }

    /** The settings that differ from the defaults, without the callbacks. */
    public String describe() {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("defaults");
        addIf(text, kind != null, "kind=" + kind);
        for (ReadOption option : ReadOption.values()) {
            addIf(text, !get(option).isEmpty(), option.word() + "=" + get(option));
        }
        addIf(text, encoding != null, "encoding=" + encoding);
        addIf(text, !fileName.isEmpty(), "fileName=" + fileName);
        Bounds usual = defaults().bounds;
        addIf(text, bounds.vertices != usual.vertices, "maxVertices=" + bounds.vertices);
        addIf(text, bounds.entries != usual.entries, "maxEntries=" + bounds.entries);
        addIf(text, bounds.inflatedBytes.isPresent(), "maxInflatedBytes=" + bounds.inflatedBytes.orElse(0));
        addIf(text, bounds.heapBytes != usual.heapBytes, "maxHeapBytes=" + bounds.heapBytes);
        return text.toString();
    }

    private static void addIf(StringJoiner text, boolean given, String setting) {
        if (given) {
            text.add(setting);
        }
    }

    public ReadSettings with(ReadOption option, String value) {
        Map<ReadOption, String> changed = new HashMap<>(options);
        changed.put(option, value);
        return new ReadSettings(kind, changed, encoding, fileName, bounds, hooks);
    }

    public ReadSettings withKind(Problem.Kind changed) {
        return new ReadSettings(changed, options, encoding, fileName, bounds, hooks);
    }

    public ReadSettings withEncoding(@Nullable Charset changed) {
        return new ReadSettings(kind, options, changed, fileName, bounds, hooks);
    }

    public ReadSettings withFileName(String changed) {
        return new ReadSettings(kind, options, encoding, changed, bounds, hooks);
    }

    public ReadSettings withBounds(Bounds changed) {
        return new ReadSettings(kind, options, encoding, fileName, changed, hooks);
    }

    public ReadSettings withHooks(Hooks changed) {
        return new ReadSettings(kind, options, encoding, fileName, bounds, changed);
    }
}
