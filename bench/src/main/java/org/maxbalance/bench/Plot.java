package org.maxbalance.bench;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Seconds against vertices, both on logarithmic axes, as SVG. */
final class Plot {
    record Point(int vertices, double seconds) {}

    private static final List<String> COLOURS = List.of("#d55e00", "#cc79a7", "#009e73", "#0072b2");
    private static final int FIRST_SIZE = 2;
    private static final int LAST_SIZE = 6;
    private static final int FIRST_TIME = -3;
    private static final int LAST_TIME = 2;

    private final StringBuilder svg = new StringBuilder();
    private int curves;

    Plot() {
        append(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 400' font-family='sans-serif' font-size='13'>");
        append("<title>Seconds against vertices, on the random family</title>");
        append("<rect width='720' height='400' fill='white'/>");
        for (int power = FIRST_SIZE; power <= LAST_SIZE; power++) {
            append("<path d='M%.0f %.0fV%.0f' stroke='#ddd'/>", x(power), y(FIRST_TIME), y(LAST_TIME));
            append("<text x='%.0f' y='370' text-anchor='middle'>%,.0f</text>", x(power), Math.pow(10, power));
        }
        for (int power = FIRST_TIME; power <= LAST_TIME; power++) {
            append("<path d='M%.0f %.0fH%.0f' stroke='#ddd'/>", x(FIRST_SIZE), y(power), x(LAST_SIZE));
            String seconds = BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
            append("<text x='62' y='%.0f' text-anchor='end'>%s s</text>", y(power) + 4, seconds);
        }
        append("<text x='300' y='392' text-anchor='middle'>vertices, with five arcs each</text>");
    }

    void add(String label, List<Point> points) {
        String colour = COLOURS.get(curves % COLOURS.size());
        StringBuilder line = new StringBuilder();
        for (Point point : points) {
            double x = x(Math.log10(point.vertices()));
            double y = y(Math.log10(point.seconds()));
            append("<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'/>", x, y, colour);
            line.append(String.format(Locale.ROOT, " %.1f,%.1f", x, y));
        }
        append("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", line, colour);
        append("<text x='560' y='%d' fill='%s' font-weight='bold'>%s</text>", 40 + 22 * curves++, colour, label);
    }

    String toSvg() {
        return svg + "</svg>\n";
    }

    private static double x(double power) {
        return 70 + 460 * (power - FIRST_SIZE) / (LAST_SIZE - FIRST_SIZE);
    }

    private static double y(double power) {
        return 350 - 330 * (power - FIRST_TIME) / (LAST_TIME - FIRST_TIME);
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on this module's class path.
    private void append(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
