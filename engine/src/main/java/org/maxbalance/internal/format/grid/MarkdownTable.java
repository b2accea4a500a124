package org.maxbalance.internal.format.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A table between bars with a rule under its headings, as Markdown and database shells print it. */
final class MarkdownTable {
    private MarkdownTable() {}

    static boolean recognizes(List<String> lines) {
        return IntStream.range(1, lines.size())
                .anyMatch(at -> isRule(lines.get(at)) && lines.get(at - 1).contains("|"));
    }

    /** A row of single dashes is a row of zeros. */
    private static boolean isRule(String line) {
        return (line.contains("--") || line.contains("==") || line.contains(":-") || line.contains("-:"))
                && (line.contains("|") || line.contains("+"))
                && line.chars().allMatch(letter -> "|+-=: ".indexOf(letter) >= 0);
    }

    static Printout read(List<String> lines) {
        List<Printout.Row> rows = new ArrayList<>();
        boolean framed = lines.stream()
                .filter(MarkdownTable::isRule)
                .limit(1)
                .anyMatch(rule -> "|+".indexOf(rule.strip().charAt(0)) >= 0);
        boolean ruled = false;
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at).strip();
            boolean aboveRule = !ruled && line.contains("|") && at + 1 < lines.size() && isRule(lines.get(at + 1));
            if (aboveRule) {
                ruled = true;
                rows.add(new Printout.Row(++at, cells(line, framed)));
            } else if (!line.isEmpty() && !line.startsWith("#") && !(isRule(line) && line.contains("+"))) {
                rows.add(new Printout.Row(at + 1, cells(line, framed)));
            }
        }
        return new Printout(rows, '|', Declaration.NONE);
    }

    private static List<String> cells(String line, boolean framed) {
        String inside = framed ? line.replaceAll("^\\||(?<!\\\\)\\|$", "") : line;
        return Arrays.stream(inside.split("(?<!\\\\)\\|", -1))
                .map(cell -> cell.strip().replace("\\|", "|").replaceFirst("^(\\*\\*|__|`|\\*)(.+)\\1$", "$2"))
                .toList();
    }
}
