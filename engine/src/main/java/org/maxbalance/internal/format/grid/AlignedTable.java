package org.maxbalance.internal.format.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table as pandas and R print it: a line of headings, and rows that start with a name and whose columns are aligned
 * on the right. Names may hold spaces, and a wide table is wrapped into several groups of columns.
 */
final class AlignedTable {
    /** What R prints for a row or column that has no name. */
    private static final Pattern INDEX = Pattern.compile("\\[\\d*+,\\d*+]");

    private AlignedTable() {}

    /** A line of headings with the rows under it, as indexes of lines. */
    private record Group(int header, List<Integer> rows) {}

    /** Whether the lines are such a table. Only its first group of columns is tried. */
    static boolean recognizes(List<String> lines) {
        List<Group> groups =
                lines.stream().anyMatch(line -> line.contains("\t") || line.startsWith("#") || line.startsWith("%"))
                        ? List.of()
                        : groups(lines);
        return !groups.isEmpty() && split(groups.get(0), lines) != null;
    }

    /** Gives null if the text is no such table. */
    static @Nullable Printout read(List<String> printed) {
        List<String> lines = printed.stream().map(AlignedTable::withoutWrapMark).toList();
        List<Group> groups = groups(lines);
        List<List<String>> table = groups.isEmpty() ? null : split(groups.get(0), lines);
        if (table == null) {
            return null;
        }
        for (Group group : groups.subList(1, groups.size())) {
            List<List<String>> more = split(group, lines);
            if (more == null
                    || !labels(more).equals(labels(table))
                    || !Collections.disjoint(rest(more.get(0)), rest(table.get(0)))) {
                return null;
            }
            for (int row = 0; row < table.size(); row++) {
                table.get(row).addAll(rest(more.get(row)));
            }
        }
        boolean rowIndexes = labels(table).stream().allMatch(INDEX.asMatchPredicate());
        boolean columnIndexes = rest(table.get(0)).stream().allMatch(INDEX.asMatchPredicate());
        Group first = groups.get(0);
        List<Printout.Row> rows = new ArrayList<>();
        for (int row = columnIndexes ? 1 : 0; row < table.size(); row++) {
            int line = 1 + (row == 0 ? first.header() : first.rows().get(row - 1));
            rows.add(new Printout.Row(line, rowIndexes ? rest(table.get(row)) : table.get(row)));
        }
        Set<Integer> taken = new HashSet<>();
        groups.forEach(group -> {
            taken.add(group.header());
            taken.addAll(group.rows());
        });
        for (int at = 0; at < lines.size(); at++) {
            if (!taken.contains(at) && !lines.get(at).isEmpty()) {
                rows.add(new Printout.Row(at + 1, List.of(lines.get(at))));
            }
        }
        rows.sort(Comparator.comparingInt(Printout.Row::line));
        return new Printout(
                rows, ' ', rowIndexes && columnIndexes ? Declaration.of(Declaration.Shape.ENTRIES) : Declaration.NONE);
    }

    private static String withoutWrapMark(String line) {
        return line.endsWith(" \\") ? line.substring(0, line.length() - 1).stripTrailing() : line;
    }

    private static List<String> rest(List<String> row) {
        return row.subList(1, row.size());
    }

    private static List<String> labels(List<List<String>> table) {
        return table.stream().skip(1).map(row -> row.get(0)).toList();
    }

    /**
     * Finds the groups of columns into which a wide table was wrapped. A row starts at the margin and ends with a
     * number. The list is empty if some line with numbers belongs to no group.
     */
    private static List<Group> groups(List<String> lines) {
        List<Group> groups = new ArrayList<>();
        int header = -1;
        for (int at = 0; at < lines.size(); at++) {
            String line = withoutWrapMark(lines.get(at));
            boolean indented = line.startsWith(" ")
                    && !line.stripLeading().matches("\\[\\d++,].*")
                    && !(header >= 0
                            && line.length() == lines.get(header).length()
                            && !endsWithNumber(lines.get(header))
                            && endsWithNumber(line));
            boolean numeric = line.contains(" ") && endsWithNumber(line);
            Group last = groups.isEmpty() ? null : groups.get(groups.size() - 1);
            boolean unused = header >= 0 && (last == null || last.header() != header);
            if (numeric && !indented && header >= 0 && !isLike(line, last, lines)) {
                if (unused || last == null) {
                    last = new Group(header, new ArrayList<>());
                    groups.add(last);
                }
                last.rows().add(at);
            } else if (unused && endsWithNumber(lines.get(header)) && line.contains(" ")) {
                return List.of();
            } else if (line.contains(" ")
                    && (!(unused && !indented && lines.get(header).startsWith(" ")) || headsATwoWayTable(lines, at))) {
                header = at;
            }
        }
        return groups;
    }

    /** R's table() names its columns' factor on a line above the headings, and indents the rows under them. */
    private static boolean headsATwoWayTable(List<String> lines, int at) {
        String next = at + 1 < lines.size() ? lines.get(at + 1) : "";
        return next.startsWith(" ") && next.length() == lines.get(at).length();
    }

    /** Whether a line starts with the corner of the group before, as the headings of a wrapped table do. */
    private static boolean isLike(String line, @Nullable Group group, List<String> lines) {
        String corner = group == null ? "" : lines.get(group.header());
        return corner.indexOf("  ") > 0 && line.startsWith(corner.substring(0, corner.indexOf("  ") + 2));
    }

    private static boolean endsWithNumber(String line) {
        return Printout.isEntry(line.substring(line.lastIndexOf(' ') + 1));
    }

    /** The headings and the rows, each led by its name; null if they do not line up. */
    private static @Nullable List<List<String>> split(Group group, List<String> lines) {
        List<String> all = Stream.concat(Stream.of(group.header()), group.rows().stream())
                .map(at -> withoutWrapMark(lines.get(at)))
                .toList();
        List<List<String>> table = all.get(0).startsWith(" ")
                        || !Printout.words(all.get(0)).stream().skip(1).allMatch(Printout::isEntry)
                ? byPlace(all)
                : null;
        table = table == null && all.get(0).startsWith(" ") ? byWords(all) : table;
        return table == null || table.size() < 3 || labels(table).contains("") ? null : table;
    }

    /** A column ends where a word ends in every line. */
    private static @Nullable List<List<String>> byPlace(List<String> lines) {
        int length = lines.get(0).length();
        if (lines.stream().anyMatch(line -> line.length() != length)) {
            return null;
        }
        int corner = lines.get(0).indexOf(' ');
        List<Integer> ends = new ArrayList<>(IntStream.rangeClosed(corner + 1, length)
                .filter(end -> isBlank(lines, end) && lines.stream().allMatch(line -> line.charAt(end - 1) != ' '))
                .boxed()
                .toList());
        int first = ends.get(0);
        boolean numbers = lines.stream().skip(1).allMatch(line -> endsWithNumber(line.substring(0, first)));
        int widestName = lines.stream()
                .skip(1)
                .mapToInt(line -> line.substring(
                                0, Math.max(0, numbers ? line.lastIndexOf(' ', first - 1) : line.indexOf(' ')))
                        .stripTrailing()
                        .length())
                .max()
                .orElseThrow();
        int margin = IntStream.range(widestName, first)
                .filter(place -> isBlank(lines, place)
                        && (numbers || lines.stream().skip(1).noneMatch(line -> line.startsWith(" "))))
                .findFirst()
                .orElse(-1);
        // A list that is printed without its index has no names for its rows, and starts with a column of text.
        boolean usable = margin > 0 || (!numbers && ends.size() > 2);
        ends.addAll(0, margin > 0 ? List.of(0, margin) : List.of(0));
        List<List<String>> table = new ArrayList<>();
        for (int row = 0; row < lines.size() && usable; row++) {
            List<String> cells = new ArrayList<>();
            for (int k = 1; k < ends.size(); k++) {
                String cell =
                        lines.get(row).substring(ends.get(k - 1), ends.get(k)).strip();
                if (cell.contains("  ")
                        || cell.contains("\"")
                        || (cell.contains(" ") && Printout.words(cell).stream().allMatch(Printout::isEntry))) {
                    return null;
                }
                cells.add(cell);
            }
            table.add(cells);
        }
        return usable ? table : null;
    }

    private static boolean isBlank(List<String> lines, int place) {
        return lines.stream().allMatch(line -> place == line.length() || line.charAt(place) == ' ');
    }

    /** Where the alignment is lost, each row ends with as many numbers as there are headings. */
    private static @Nullable List<List<String>> byWords(List<String> lines) {
        int width = Printout.words(lines.get(0)).size();
        List<List<String>> table = new ArrayList<>();
        for (String line : lines) {
            List<String> words = Printout.words(line);
            int start = words.size() - width;
            if (start < 0
                    || line.contains("\"")
                    || (start > 0
                            && Printout.isEntry(words.get(start - 1))
                            && !(start == 1 && words.get(0).equals(Integer.toString(table.size() - 1))))
                    || (!table.isEmpty()
                            && !words.subList(start, words.size()).stream().allMatch(Printout::isEntry))) {
                return null;
            }
            table.add(new ArrayList<>(words.subList(start, words.size())));
            table.get(table.size() - 1).add(0, String.join(" ", words.subList(0, start)));
        }
        return table;
    }
}
