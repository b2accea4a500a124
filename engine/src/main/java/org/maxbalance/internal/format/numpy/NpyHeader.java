package org.maxbalance.internal.format.numpy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.maxbalance.BadInputException;

/** The header of a NumPy array. It is a Python literal, which is matched and never evaluated. */
record NpyHeader(String type, boolean fortranOrder, List<Long> shape) {
    static final String MAGIC = "\u0093NUMPY";

    private static final int LONGEST = 1 << 16;
    private static final int ALIGNMENT = 64;
    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([^'\"]*)['\"]");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern NUMERIC = Pattern.compile("[<>|=]?(b1|[iu][1248]|f[248]|c8|c16)");

    static NpyHeader read(InputStream in) throws IOException {
        byte[] lead = in.readNBytes(MAGIC.length() + 2);
        if (lead.length < MAGIC.length() + 2 || !new String(lead, ISO_8859_1).startsWith(MAGIC)) {
            throw new BadInputException(
                    "this is not a NumPy array: it does not start with NUMPY; save it with numpy.save");
        }
        byte[] lengthBytes = Arrays.copyOf(in.readNBytes(lead[MAGIC.length()] == 1 ? 2 : 4), 4);
        int length = ByteBuffer.wrap(lengthBytes).order(ByteOrder.LITTLE_ENDIAN).getInt();
        String text = length < 0 || length > LONGEST ? "" : new String(in.readNBytes(length), ISO_8859_1);
        Matcher type = TYPE.matcher(text);
        Matcher order = ORDER.matcher(text);
        Matcher shape = SHAPE.matcher(text);
        if (!order.find() || !shape.find()) {
            throw new BadInputException("the NumPy header is damaged or cut off; save the array again");
        }
        List<Long> extents = DIGITS.matcher(shape.group(1))
                .results()
                .map(digits -> (long) Double.parseDouble(digits.group()))
                .toList();
        return new NpyHeader(
                type.find() ? type.group(1) : "record", order.group(1).equals("True"), extents);
    }

    boolean isNumeric() {
        return NUMERIC.matcher(type).matches();
    }

    /** The product of the extents, or the largest long if it is larger. */
    long elements() {
        return (long) shape.stream().mapToDouble(Long::doubleValue).reduce(1, (product, extent) -> product * extent);
    }

    /** The rows and columns, once further axes of length 1 are dropped; another length if it is no matrix. */
    List<Long> matrixShape() {
        List<Long> extents = new ArrayList<>(shape);
        for (int axis = extents.size() - 1; axis >= 0 && extents.size() > 2; axis--) {
            if (extents.get(axis) == 1) {
                extents.remove(axis);
            }
        }
        return extents;
    }

    void write(OutputStream out) throws IOException {
        String extents =
                shape.stream().map(String::valueOf).collect(Collectors.joining(", ")) + (shape.size() == 1 ? "," : "");
        String text = "{'descr': '" + type + "', 'fortran_order': " + (fortranOrder ? "True" : "False") + ", 'shape': ("
                + extents + "), }";
        text += " ".repeat(Math.floorMod(-(MAGIC.length() + 5 + text.length()), ALIGNMENT)) + "\n";
        out.write((MAGIC + "\1\0" + (char) (text.length() & 0xFF) + (char) (text.length() >> 8) + text)
                .getBytes(ISO_8859_1));
    }
}
