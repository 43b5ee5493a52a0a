package org.flexgrid.pce.planner;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.simulation.Outcome;

/** Blocking against load as SVG: a line for each policy, on a log axis, with 95% intervals. */
final class BlockingPlot {
    private static final int LEFT = 70;
    private static final int RIGHT = 560;
    private static final int TOP = 20;
    private static final int BOTTOM = 380;
    /** From Okabe and Ito's palette, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73");

    private final StringBuilder svg = new StringBuilder();
    private final DoubleSummaryStatistics loads;
    private final int lowestDecade;
    private final int highestDecade;

    private BlockingPlot(List<Outcome> outcomes) {
        loads = outcomes.stream().mapToDouble(Outcome::load).summaryStatistics();
        DoubleSummaryStatistics logs = outcomes.stream()
                .mapToDouble(Outcome::blockingPercent)
                .filter(percent -> percent > 0)
                .map(Math::log10)
                .summaryStatistics();
        lowestDecade = logs.getCount() == 0 ? -2 : (int) Math.floor(logs.getMin());
        highestDecade = Math.max(lowestDecade + 1, logs.getCount() == 0 ? 0 : (int) Math.ceil(logs.getMax()));
    }

    static String svg(List<Outcome> outcomes) {
        BlockingPlot plot = new BlockingPlot(outcomes);
        plot.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 700 440' font-family='sans-serif' font-size='13'>");
        plot.add("<title>Blocking against load</title><rect width='700' height='440' fill='white'/>");
        plot.drawAxes(outcomes);
        List<String> policies =
                outcomes.stream().map(Outcome::policy).distinct().collect(toList());
        for (int i = 0; i < policies.size(); i++) {
            String policy = policies.get(i);
            plot.drawLine(
                    policy,
                    i,
                    outcomes.stream()
                            .filter(outcome -> outcome.policy().equals(policy) && outcome.blockingPercent() > 0)
                            .collect(toList()));
        }
        return plot.svg + "</svg>\n";
    }

    private void drawAxes(List<Outcome> outcomes) {
        for (int decade = lowestDecade; decade <= highestDecade; decade++) {
            for (int step = 1; step < (decade < highestDecade ? 10 : 2); step++) {
                add(
                        "<path d='M%d %.1fH%d' stroke='%s'/>",
                        LEFT, y(step * Math.pow(10, decade)), RIGHT, step == 1 ? "#999" : "#e4e4e4");
            }
            add(
                    "<text x='%d' y='%.1f' dy='4' text-anchor='end'>%s%%</text>",
                    LEFT - 6,
                    y(Math.pow(10, decade)),
                    BigDecimal.ONE.scaleByPowerOfTen(decade).toPlainString());
        }
        double labelled = Double.NEGATIVE_INFINITY;
        for (double load : outcomes.stream().mapToDouble(Outcome::load).sorted().toArray()) {
            if (x(load) - labelled > 40) {
                labelled = x(load);
                add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", labelled, BOTTOM + 20, Words.number(load));
            }
        }
        boolean hidden = outcomes.stream().anyMatch(outcome -> outcome.blockingPercent() == 0);
        add(
                "<text x='%d' y='%d' text-anchor='middle'>Load, Erlang%s</text>",
                (LEFT + RIGHT) / 2, BOTTOM + 46, hidden ? " (loads with no blocking have no point)" : "");
        add(
                "<text transform='translate(14 %d) rotate(-90)' text-anchor='middle'>Requests blocked</text>",
                (TOP + BOTTOM) / 2);
    }

    private void drawLine(String policy, int number, List<Outcome> points) {
        String colour = COLOURS.get(number % COLOURS.size());
        add(
                "<polyline fill='none' stroke='%s' stroke-width='2' points='%s'/>",
                colour,
                points.stream()
                        .map(point ->
                                String.format(Locale.ROOT, "%.1f,%.1f", x(point.load()), y(point.blockingPercent())))
                        .collect(joining(" ")));
        for (Outcome point : points) {
            double percent = point.blockingPercent();
            add(
                    "<path d='M%.1f %.1fV%.1f' stroke='%s'/>",
                    x(point.load()),
                    y(percent - point.intervalPercent()),
                    y(percent + point.intervalPercent()),
                    colour);
            add("<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'/>", x(point.load()), y(percent), colour);
        }
        add("<text x='%d' y='%d' fill='%s'>&#9679; %s</text>", RIGHT + 16, TOP + 14 + 20 * number, colour, policy);
    }

    private double x(double load) {
        double span = loads.getMax() - loads.getMin();
        return LEFT + 15 + (RIGHT - LEFT - 30) * (span == 0 ? 0.5 : (load - loads.getMin()) / span);
    }

    private double y(double percent) {
        double share = percent <= 0 ? 0 : (Math.log10(percent) - lowestDecade) / (highestDecade - lowestDecade);
        return BOTTOM - (BOTTOM - TOP) * Math.max(0, Math.min(1, share));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be our only use of its library.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
