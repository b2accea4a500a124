package org.maxbalance.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxbalance.Problem;

/**
 * A random problem written as people write tables and lists: under titles, over notes, with totals, in any order.
 *
 * @param entries the values that are not zero, by the names of their row and column
 */
record DressedProblem(String text, Problem.Kind kind, Map<String, Double> entries) {
    private static final List<String> PLACES = List.of(
            "Aden",
            "Bern",
            "New York",
            "Cork",
            "Doha",
            "Enna",
            "Faro",
            "San Jos\u00e9",
            "AA+",
            "AA-",
            "AA",
            "Gent",
            "Hull",
            "Iasi");
    private static final List<String> TOTALS =
            List.of("Total", "Sum", "All", "Grand total", "Whole country", "Jumlah", "Out");
    private static final List<List<String>> TITLES = List.of(
            List.of("Flows between places"),
            List.of("Table 3"),
            List.of("Year", "2020"),
            List.of("Unit:", "persons"),
            List.of(""));
    private static final List<List<String>> NOTES = List.of(
            List.of("Source: a survey"), List.of("Note: rounded"), List.of(""), List.of("Printed on 2024-03-01"));
    private static final List<List<String>> END_HEADINGS = List.of(
            List.of("from", "to"),
            List.of("Source", "Target"),
            List.of("zone_from", "zone_to"),
            List.of("OriginName", "DestinationName"),
            List.of("iso_o", "iso_d"));

    static DressedProblem of(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int size = 3 + random.nextInt(random.nextBoolean() ? 3 : 10);
        int largest = List.of(4, 10, 900, 90_000).get(random.nextInt(4));
        double unit = random.nextInt(3) == 0 ? 0.25 : 1;
        double[][] values = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                boolean absent = column != (row + 1) % size && random.nextInt(5) == 0;
                values[row][column] = absent ? 0 : unit * (1 + random.nextInt(largest));
            }
        }
        List<String> places = new ArrayList<>(PLACES);
        Collections.shuffle(places, random);
        boolean numbered = random.nextInt(4) == 0;
        List<String> names = IntStream.range(0, size)
                .mapToObj(k -> numbered ? Integer.toString(k + 1) : places.get(k))
                .toList();
        boolean table = random.nextBoolean();
        List<List<String>> rows = table ? table(values, names, random) : list(values, names, random);
        Map<String, Double> entries = new TreeMap<>();
        for (int k = 0; k < size * size; k++) {
            if (values[k / size][k % size] != 0) {
                entries.put(names.get(k / size) + ">" + names.get(k % size), values[k / size][k % size]);
            }
        }
        return new DressedProblem(text(rows, random), table ? Problem.Kind.MATRIX : Problem.Kind.GRAPH, entries);
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Vertex -1 is the total, which stands first or last, on one axis or on both. */
    private static List<List<String>> table(double[][] values, List<String> names, Random random) {
        int size = names.size();
        String diagonal = any(List.of("", "", "", "", "N/A", "x", "-"), random);
        IntStream.range(0, diagonal.isEmpty() ? 0 : size).forEach(k -> values[k][k] = 0);
        List<Integer> down = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        List<Integer> across = new ArrayList<>(down);
        if (random.nextInt(3) == 0) {
            Collections.shuffle(across, random);
        }
        String total = any(TOTALS, random);
        int place = random.nextInt(3) == 0 ? 0 : size;
        int sides = random.nextInt(6);
        down.addAll(place, sides == 0 || sides > 3 ? List.of(-1) : List.of());
        across.addAll(place, sides == 1 || sides > 3 ? List.of(-1) : List.of());
        String zero = any(List.of("0", "0", "", "-"), random);
        List<List<String>> rows = new ArrayList<>();
        rows.add(new ArrayList<>(List.of(any(List.of("", "from/to", "Place"), random))));
        across.forEach(column -> rows.get(0).add(column < 0 ? total : names.get(column)));
        for (int row : down) {
            List<String> cells = new ArrayList<>(List.of(row < 0 ? total : names.get(row)));
            for (int column : across) {
                double value = sum(values, row, column);
                cells.add(
                        row == column && row >= 0 && !diagonal.isEmpty()
                                ? diagonal
                                : value == 0 ? zero : TextFields.number(value));
            }
            rows.add(cells);
        }
        return rows;
    }

    private static double sum(double[][] values, int row, int column) {
        int size = values.length;
        return IntStream.range(0, size * size)
                .filter(k -> (row < 0 || k / size == row) && (column < 0 || k % size == column))
                .mapToDouble(k -> values[k / size][k % size])
                .sum();
    }

    /** Columns that the headings name may come in any order, among others that mean nothing. */
    private static List<List<String>> list(double[][] values, List<String> names, Random random) {
        boolean telling = random.nextInt(3) > 0;
        List<String> ends = telling ? any(END_HEADINGS, random) : List.of("Prey", "Predator");
        List<String> headings = List.of(
                any(List.of("id", "link", "", "Record"), random),
                ends.get(0),
                ends.get(1),
                any(List.of("weight", "Flow"), random),
                "km",
                "Type",
                "Remark");
        List<Integer> columns = new ArrayList<>(IntStream.range(0, headings.size())
                .filter(column -> (column > 0 && column < 4) || random.nextInt(3) == 0)
                .boxed()
                .toList());
        if (telling && random.nextBoolean()) {
            Collections.shuffle(columns.subList(columns.get(0) == 0 ? 1 : 0, columns.size()), random);
        }
        boolean headed = telling || columns.size() > 3 || random.nextBoolean();
        int first = headed && !names.get(0).equals("1") && values.length > 5 && random.nextInt(4) == 0 ? -1 : 0;
        List<List<String>> rows = new ArrayList<>();
        for (int tail = first; tail < values.length; tail++) {
            for (int head = first; head < values.length; head++) {
                double value = sum(values, tail, head);
                if (value != 0) {
                    rows.add(new ArrayList<>(List.of(
                            "",
                            tail < 0 ? "Total" : names.get(tail),
                            head < 0 ? "Total" : names.get(head),
                            TextFields.number(value),
                            Integer.toString(random.nextInt(500)),
                            "Directed",
                            any(List.of("", "new", "checked"), random))));
                }
            }
        }
        if (random.nextBoolean()) {
            Collections.shuffle(rows, random);
        }
        IntStream.range(0, rows.size()).forEach(row -> rows.get(row).set(0, Integer.toString(row + 1)));
        rows.addAll(0, headed ? List.of(headings) : List.of());
        return rows.stream().map(row -> columns.stream().map(row::get).toList()).toList();
    }

    /** A spreadsheet pads every line to the same width. */
    private static String text(List<List<String>> body, Random random) {
        List<List<String>> rows = new ArrayList<>(body);
        boolean headed = body.get(0).stream().noneMatch(cell -> cell.matches("[\\d.]+"));
        for (int k = random.nextInt(3); k > 0; k--) {
            List<String> title = any(TITLES, random);
            rows.add(0, headed || title.size() == 1 ? title : List.of(""));
        }
        for (int k = random.nextInt(3); k > 0; k--) {
            rows.add(any(NOTES, random));
        }
        String delimiter = any(List.of(",", ";", "\t"), random);
        boolean padded = random.nextBoolean();
        String text = rows.stream()
                .map(row -> String.join(delimiter, row)
                        + delimiter.repeat(padded ? body.get(0).size() - row.size() : 0))
                .collect(Collectors.joining(random.nextBoolean() ? "\n" : "\r\n"));
        return delimiter.equals(";") ? text.replaceAll("(?<=\\d)\\.", ",") : text;
    }

    boolean matches(Problem problem) {
        Map<String, Double> found = new TreeMap<>();
        for (int entry = 0; entry < problem.entryCount(); entry++) {
            if (problem.value(entry) != 0) {
                found.merge(
                        problem.label(problem.row(entry)) + ">" + problem.label(problem.column(entry)),
                        problem.value(entry),
                        Double::sum);
            }
        }
        return problem.kind() == kind && found.equals(entries);
    }
}
