package org.traccia.generator.svg;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.traccia.core.result.TrackPlan.Heading;
import org.traccia.core.result.TrackPlan.Post;
import org.traccia.core.result.TrackPlan.Rail;
import org.traccia.core.result.TrackPlan.Spot;
import org.traccia.core.result.TrackPlan.Strip;
import org.traccia.core.result.TrackPlan.Symbol;
import org.traccia.generator.svg.Surface.Anchor;
import org.traccia.generator.svg.Surface.Pixel;

/** The part of a strip that fits across the page, with the places above it and the chainages below. */
final class PlanRow {
    static final double MARGIN = 34;
    static final double WIDTH = Svg.WIDTH - 2 * MARGIN;
    private static final double PITCH = 38;
    private static final double BESIDE = 22;
    private static final double LINE = 14;
    private static final double LEAST_FOR_AN_ARROW = 19;
    private static final double MOST_STRETCH = 1.8;

    private final Svg svg;
    private final PlanColumns columns;
    private final double start;
    private final double end;
    private final double stretch;
    private final List<Rail> rails;
    private final List<Symbol> symbols;
    private final Map<Integer, List<Post>> posts;
    private final DoubleSummaryStatistics levels;
    private final double heads;
    private final double top;

    PlanRow(Svg svg, Strip strip, PlanColumns columns, double start, double top) {
        this.svg = svg;
        this.columns = columns;
        this.start = start;
        this.top = top;
        end = columns.endOfRow(start, WIDTH);
        stretch = Math.min(MOST_STRETCH, WIDTH / (end - start));
        rails = strip.rails().stream()
                .filter(rail -> columns.x(rail.from().column()) < end
                        && columns.x(rail.to().column()) > start)
                .sorted(Comparator.comparing(rail -> rail.kind() == Rail.Kind.FLYOVER))
                .toList();
        symbols = strip.symbols().stream()
                .filter(symbol -> holds(symbol.spot().column()))
                .toList();
        posts = strip.posts().stream()
                .filter(post -> holds(post.column()))
                .collect(Collectors.groupingBy(Post::column, TreeMap::new, Collectors.toList()));
        levels = rails.stream()
                .flatMapToDouble(
                        rail -> DoubleStream.of(rail.from().level(), rail.to().level()))
                .summaryStatistics();
        boolean remarks = posts.values().stream()
                .anyMatch(here -> !joined(here, Post::remark).isEmpty());
        heads = posts.isEmpty() ? 0 : remarks ? 2 * LINE : LINE;
    }

    /** Where on the strip the next row starts. */
    double end() {
        return end;
    }

    double bottom() {
        return y(levels.getMax()) + BESIDE + (posts.isEmpty() ? 0 : LINE);
    }

    void draw() {
        posts.forEach(this::draw);
        rails.stream().filter(rail -> rail.kind() == Rail.Kind.PLATFORM).forEach(this::drawPlatform);
        rails.stream().filter(rail -> rail.kind() != Rail.Kind.PLATFORM).forEach(this::draw);
        for (Symbol symbol : symbols) {
            Pixel at = pixel(symbol.spot());
            PlanSigns.symbol(svg, symbol.kind(), at.x(), at.y(), symbol.heading());
            centred(at.x(), at.y() + (isNamedAbove(symbol.spot()) ? -9 : 18), symbol.label(), Pens.colour(0));
        }
    }

    /** A name keeps out of the way of a track that turns off. */
    private boolean isNamedAbove(Spot spot) {
        double pull = rails.stream()
                .filter(rail -> rail.from().equals(spot) || rail.to().equals(spot))
                .mapToDouble(rail -> Math.signum(rail.from().level() + rail.to().level() - 2 * spot.level()))
                .sum();
        return pull == 0 ? spot.level() < 0 : pull > 0;
    }

    private boolean holds(int column) {
        return columns.x(column) >= start && columns.x(column) <= end;
    }

    private double y(double level) {
        return top + heads + BESIDE + PITCH * (level - levels.getMin());
    }

    private double x(int column) {
        return onPage(columns.x(column));
    }

    private double onPage(double onStrip) {
        return MARGIN + stretch * (onStrip - start);
    }

    private Pixel pixel(Spot spot) {
        return new Pixel(x(spot.column()), y(spot.level()));
    }

    /** The spot of a rail that is nearest to a column, within this row. */
    private Pixel within(Rail rail, int column) {
        Pixel from = pixel(rail.from());
        Pixel to = pixel(rail.to());
        double x = Math.max(MARGIN, Math.min(onPage(end), x(column)));
        return PlanSigns.between(from, to, (x - from.x()) / (to.x() - from.x()));
    }

    private void draw(int column, List<Post> here) {
        double x = x(column);
        String name = joined(here, Post::name);
        String chainage = joined(here, Post::chainage);
        double foot = y(levels.getMax()) + BESIDE;
        if (!chainage.isEmpty()) {
            svg.line(
                    x,
                    name.isEmpty() ? y(levels.getMin()) : top + heads + 2,
                    x,
                    foot,
                    name.isEmpty() ? Surface.Stroke.solid(Surface.GRID, 0.8) : Surface.Stroke.solid("#b3bcc5", 0.8));
        }
        centred(x, top + LINE - 3, name, Surface.INK);
        centred(x, top + 2 * LINE - 3, joined(here, Post::remark), Surface.FAINT_INK);
        centred(x, foot + LINE - 3, chainage, Surface.FAINT_INK);
    }

    private static String joined(List<Post> posts, Function<Post, String> text) {
        return posts.stream()
                .map(text)
                .filter(each -> !each.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** Platforms lie on the outer side of their track, and names on the inner. */
    private void drawPlatform(Rail rail) {
        Pixel from = within(rail, rail.from().column());
        Pixel to = within(rail, rail.to().column());
        double y = from.y() + (rail.from().level() < 0 ? -17 : 4);
        svg.box(from.x(), y, to.x() - from.x(), 13, PlanSigns.PLATFORM, "Platform " + rail.label());
        label(rail, y + 11);
    }

    private void draw(Rail rail) {
        int first = rail.from().column();
        Pixel from = within(rail, first);
        Pixel to = within(rail, rail.to().column());
        boolean level = from.y() == to.y();
        PlanSigns.rail(svg, rail.kind(), from, to);
        if (rail.heading() != Heading.BOTH) {
            int widest = first;
            for (int i = first; i < rail.to().column() && columns.x(i) < end; i++) {
                widest = gap(rail, i) > gap(rail, widest) + 0.5 ? i : widest;
            }
            if (!level) {
                PlanSigns.arrow(svg, from, to, rail.heading());
            } else if (gap(rail, widest) >= LEAST_FOR_AN_ARROW) {
                PlanSigns.arrow(svg, within(rail, widest), within(rail, widest + 1), rail.heading());
            }
        }
        if (from.x() == MARGIN && !rail.number().isEmpty()) {
            svg.text(MARGIN - 14, from.y() + 4, rail.number(), Anchor.END, Surface.FAINT_INK);
        }
        if (level) {
            label(rail, from.y() + (rail.from().level() < 0 && rail.kind() != Rail.Kind.ELSEWHERE ? 15 : -6));
        } else if (!rail.label().isEmpty() && holds(first)) {
            // Of the two corners beside a crossover, one is free of the names of the tracks that it joins.
            boolean upper = Math.min(rail.from().level(), rail.to().level()) >= 0;
            boolean right = upper == to.y() > from.y();
            Pixel at = PlanSigns.between(from, to, 0.5);
            svg.text(
                    at.x() + (right ? 4 : -4),
                    at.y() + (upper ? -4 : 12),
                    PlanColumns.label(rail.label()),
                    right ? Anchor.START : Anchor.END,
                    Surface.INK);
        }
    }

    private void label(Rail rail, double y) {
        int column = columns.labelled(rail);
        double middle = (columns.x(column) + columns.x(column + 1)) / 2;
        if (middle > start && middle <= end) {
            centred(onPage(middle), y, rail.label(), Surface.INK);
        }
    }

    private double gap(Rail rail, int column) {
        return within(rail, column + 1).x() - within(rail, column).x();
    }

    private void centred(double x, double y, String text, String colour) {
        if (!text.isEmpty()) {
            String label = PlanColumns.label(text);
            double half = TextWidth.of(label) / 2;
            svg.text(Math.max(half, Math.min(Svg.WIDTH - half, x)), y, label, Anchor.MIDDLE, colour);
        }
    }
}
