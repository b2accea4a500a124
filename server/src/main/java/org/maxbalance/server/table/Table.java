package org.maxbalance.server.table;

import com.google.protobuf.util.JsonFormat;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxbalance.io.TextFields;
import org.maxbalance.v1.Iteration;

/** Columns of equal length under headings. Vertices count from 1, as in all tables for people. */
public final class Table {
    private static final Set<String> WHOLE_NUMBERS =
            Set.of("vertex", "component", "matched_row", "inside", "sequence", "clusters", "tail", "head");

    /**
     * One column.
     *
     * @param numbers NaN stands for an empty cell
     * @param names empty, unless the column holds these in place of its numbers
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Column(String heading, double[] numbers, List<String> names) {
        boolean isText() {
            return !names.isEmpty();
        }

        boolean isWhole() {
            return WHOLE_NUMBERS.contains(heading);
        }

        /** A number as the shortest decimal that reads back as it. */
        String spelled(int row) {
            if (Double.isNaN(numbers[row])) {
                return "";
            }
            return isWhole() ? Long.toString((long) numbers[row]) : TextFields.number(numbers[row]);
        }
    }

    private final List<Column> columns;

    private Table(List<Column> columns) {
        this.columns = List.copyOf(columns);
    }

    /** Reads the CSV of a potential or a cut. Its first column stays text unless it just counts the lines. */
    public static Table ofVertices(BufferedReader csv) throws IOException {
        try (CsvReader<CsvRecord> records = CsvReader.builder().ofCsvRecord(csv)) {
            Iterator<CsvRecord> lines = records.iterator();
            List<String> headings = lines.next().getFields();
            List<DoubleStream.Builder> numbers = builders(headings.size());
            List<String> names = new ArrayList<>();
            lines.forEachRemaining(line -> {
                names.add(name(line.getField(0)));
                numbers.get(0).add(names.size());
                for (int column = 1; column < headings.size(); column++) {
                    String field = line.getField(column);
                    numbers.get(column).add(field.isEmpty() ? Double.NaN : Double.parseDouble(field));
                }
            });
            boolean counted = IntStream.range(0, names.size())
                    .allMatch(row -> names.get(row).equals(Integer.toString(row + 1)));
            return of(headings, numbers, counted ? List.of() : names);
        }
    }

    /** Reads lines of JSON. A contraction gives a row for each arc of its cycle, and a step of a P-norm one row. */
    public static Table ofEvents(BufferedReader jsonLines) throws IOException {
        List<String> headings = List.of("sequence", "mean", "clusters", "tail", "head");
        List<DoubleStream.Builder> numbers = builders(headings.size());
        for (String line; (line = jsonLines.readLine()) != null; ) {
            Iteration.Builder step = Iteration.newBuilder();
            JsonFormat.parser().merge(line, step);
            if (step.hasResidual()) {
                headings = List.of("sequence", "residual");
                add(numbers, step.getSequence(), step.getResidual());
            }
            for (int arc = 0; arc < step.getTailsCount(); arc++) {
                int tail = step.getTails(arc) + 1;
                add(numbers, step.getSequence(), step.getMean(), step.getClusters(), tail, step.getHeads(arc) + 1);
            }
        }
        return of(headings, numbers, List.of());
    }

    /** The number of rows below the headings. */
    public int rowCount() {
        return columns.get(0).numbers().length;
    }

    List<Column> columns() {
        return columns;
    }

    private static Table of(List<String> headings, List<DoubleStream.Builder> numbers, List<String> names) {
        return new Table(IntStream.range(0, headings.size())
                .mapToObj(
                        k -> new Column(headings.get(k), numbers.get(k).build().toArray(), k == 0 ? names : List.of()))
                .toList());
    }

    private static List<DoubleStream.Builder> builders(int count) {
        return Stream.generate(DoubleStream::builder).limit(count).toList();
    }

    private static void add(List<DoubleStream.Builder> numbers, double... row) {
        for (int column = 0; column < row.length; column++) {
            numbers.get(column).add(row[column]);
        }
    }

    /** Takes away the apostrophe that CSV puts before a name that looks like a formula. */
    private static String name(String field) {
        String rest = field.startsWith("'") ? field.substring(1) : "";
        boolean guarded =
                !rest.isEmpty() && TextFields.csv(rest).replace("\"", "").equals(field.replace("\"", ""));
        return guarded ? rest : field;
    }
}
