package org.maxbalance.internal.format.mat;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.ArrayEntries;
import org.maxbalance.internal.format.core.BinaryNumber;
import org.maxbalance.internal.format.core.CountingStream;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.core.Variables;

/**
 * A level 5 MAT file, read in two passes: the first lists its variables, and the second loads the chosen one.
 *
 * <p>The library that writes these files cannot read them for us: it refuses MATLAB's sparse logical arrays and any
 * sparse one with spare room, makes large unsigned numbers negative, and does not check compressed data's sum.
 */
final class Mat5Variables extends MatVariables {
    private static final int HEADER_BYTES = 128;

    private static final int CELL = 1;
    private static final int STRUCTURE = 2;
    private static final int CHARACTERS = 4;
    private static final int SPARSE = 5;
    private static final int LAST_NUMERIC = 15;
    private static final int OPAQUE = 17;
    private static final int IS_LOGICAL = 0x200;
    private static final int IS_COMPLEX = 0x800;

    /** What leads every array, and where the array ends. An empty element is an array of no class. */
    private record Header(int flags, List<Long> shape, String name, long end) {
        int arrayClass() {
            return flags & 0xFF;
        }

        boolean isNumeric() {
            return arrayClass() >= SPARSE && arrayClass() <= LAST_NUMERIC;
        }

        double elements() {
            return shape.stream().mapToDouble(Long::doubleValue).reduce(1, (product, extent) -> product * extent);
        }
    }

    private interface Visitor {
        /** May read the array's data, and tells whether it did. */
        boolean visit(String name, Header header, Mat5Elements elements) throws IOException;
    }

    private final Source source;
    private final Map<String, List<String>> strings = new HashMap<>();
    private long inflated;

    Mat5Variables(Source source, ReadContext context) {
        super(context);
        this.source = source;
    }

    @Override
    void list() throws IOException {
        walk("", (name, header, elements) -> {
            found(name, header.isNumeric() ? header.shape() : List.of());
            boolean wanted = name.equals(Variables.NAMES) || name.equals(Variables.KIND);
            if (wanted) {
                strings.put(name, strings(header, elements));
            }
            return wanted;
        });
    }

    @Override
    List<String> strings(String name) {
        return strings.getOrDefault(name, List.of());
    }

    /** Of two variables with one name the later counts, as in MATLAB. */
    @Override
    ArrayEntries load(String wanted, int size, Problem.Kind kind) throws IOException {
        Deque<ArrayEntries> loaded = new ArrayDeque<>();
        walk(wanted, (name, header, elements) -> {
            boolean chosen = name.equals(wanted)
                    && header.isNumeric()
                    && header.shape().equals(List.of((long) size, (long) size));
            if (chosen) {
                loaded.clear();
                loaded.add(matrix(header, size, kind, elements));
            }
            return chosen;
        });
        return loaded.remove();
    }

    /** Visits the variables, and the fields of those single structures that the path leads through or all if it is empty. */
    private void walk(String path, Visitor visitor) throws IOException {
        ByteOrder order =
                source.head().startsWith("IM", HEADER_BYTES - 2) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        inflated = 0;
        try (InputStream in = source.open()) {
            in.skipNBytes(HEADER_BYTES);
            Mat5Elements file = new Mat5Elements(in, order, source.size(), context);
            while (file.hasMore()) {
                Mat5Elements.Tag tag = file.tag();
                if (tag.type() == Mat5Elements.COMPRESSED) {
                    long before = inflated;
                    try (InputStream data = new CountingStream(new InflaterInputStream(file.data(tag)), position -> {
                        inflated = before + position;
                        context.checkCancelled();
                        context.limits().checkInflated(inflated);
                    })) {
                        Mat5Elements inner = new Mat5Elements(data, order, tag.bytes(), context);
                        if (array(inner.tag(), "", 0, inner, path, visitor)) {
                            inner.drain();
                        }
                    }
                } else {
                    array(tag, "", 0, file, path, visitor);
                }
                file.finish(tag);
            }
            file.drain();
        }
    }

    /** Tells whether any data was read. A field is given its name, and a variable has its own. */
    private boolean array(
            Mat5Elements.Tag tag, String field, int depth, Mat5Elements elements, String path, Visitor visitor)
            throws IOException {
        Header header = header(tag, elements);
        String name = depth == 0 ? header.name() : field;
        if (header.arrayClass() != STRUCTURE || header.elements() != 1) {
            // The array without a name holds the insides of MATLAB's objects.
            return !name.isEmpty() && visitor.visit(name, header, elements);
        }
        if (!path.isEmpty() && !path.startsWith(name + ".")) {
            return false;
        }
        if (depth == DEEPEST) {
            throw new IOException("its variables are nested too deeply");
        }
        int width = elements.field().getInt();
        ByteBuffer fields = elements.field();
        context.limits().hold(fields.remaining());
        for (int start = 0; width > 0 && width <= fields.limit() - start; start += width) {
            Mat5Elements.Tag inner = elements.tag();
            array(inner, name + "." + name(fields.slice(start, width)), depth + 1, elements, path, visitor);
            elements.finish(inner);
        }
        return true;
    }

    private static Header header(Mat5Elements.Tag tag, Mat5Elements elements) throws IOException {
        if (tag.type() != Mat5Elements.MATRIX) {
            throw new IOException("a variable has the unknown type " + tag.type());
        }
        if (tag.bytes() == 0) {
            return new Header(0, List.of(), "", tag.end());
        }
        int flags = elements.field().getInt();
        List<Long> shape = new ArrayList<>();
        if ((flags & 0xFF) != OPAQUE) {
            for (ByteBuffer extents = elements.field(); extents.hasRemaining(); ) {
                shape.add(Integer.toUnsignedLong(extents.getInt()));
            }
        }
        return new Header(flags, shape, name(elements.field()), tag.end());
    }

    private static String name(ByteBuffer bytes) {
        return UTF_8.decode(bytes).toString().split("\0", 2)[0];
    }

    private List<String> strings(Header header, Mat5Elements elements) throws IOException {
        if (header.arrayClass() == CHARACTERS && header.shape().indexOf(1L) == 0) {
            return List.of(elements.text());
        }
        List<String> texts = new ArrayList<>();
        while (header.arrayClass() == CELL && texts.size() < header.elements()) {
            Mat5Elements.Tag tag = elements.tag();
            if (header(tag, elements).arrayClass() != CHARACTERS) {
                return List.of();
            }
            String text = elements.text();
            context.limits().hold(64 + 2L * text.length());
            texts.add(text);
            elements.finish(tag);
        }
        return texts;
    }

    private ArrayEntries matrix(Header header, int size, Problem.Kind kind, Mat5Elements elements) throws IOException {
        boolean complex = (header.flags() & IS_COMPLEX) != 0;
        boolean logical = (header.flags() & IS_LOGICAL) != 0;
        Mat5Elements.Tag first = elements.tag();
        // Octave gives a sparse logical array the class of a dense one, so that only its further parts tell.
        if (header.arrayClass() != SPARSE && !(logical && !complex && first.end() < header.end())) {
            context.limits().checkSize(size, (long) size * size);
            Part real = Part.read(first, elements).requireCount((long) size * size);
            Part imaginary = complex ? Part.read(elements).requireCount((long) size * size) : null;
            return dense(size, kind, new Values(logical ? real.truths() : real, imaginary));
        }
        Part rows = Part.read(first, elements);
        Part starts = Part.read(elements).requireCount(size + 1L);
        Part real = Part.read(elements);
        if (logical && real.count() < rows.count() && real.data().remaining() >= starts.last()) {
            // MATLAB stores a byte for each logical entry, under the tag of doubles.
            real = new Part(new BinaryNumber(BinaryNumber.Kind.UNSIGNED, 1), real.data());
        }
        Part imaginary = complex ? Part.read(elements) : null;
        long room = Math.min(rows.count(), real.count());
        return sparse(size, kind, room, starts, rows, new Values(logical ? real.truths() : real, imaginary));
    }

    /** An element of numbers, in memory. */
    private record Part(BinaryNumber type, ByteBuffer data) implements Numbers {
        static Part read(Mat5Elements elements) throws IOException {
            return read(elements.tag(), elements);
        }

        static Part read(Mat5Elements.Tag tag, Mat5Elements elements) throws IOException {
            return new Part(Mat5Elements.numberType(tag), elements.load(tag));
        }

        long count() {
            return data.limit() / type.width();
        }

        double last() {
            return type.take(data.duplicate().order(data.order()).position((int) (count() - 1) * type.width()));
        }

        Part requireCount(long expected) throws IOException {
            if (count() != expected) {
                throw new IOException("an array has " + count() + " numbers for " + expected + " places");
            }
            return this;
        }

        Numbers truths() {
            return () -> next() != 0 ? 1 : 0;
        }

        @Override
        public double next() {
            return type.take(data);
        }
    }
}
