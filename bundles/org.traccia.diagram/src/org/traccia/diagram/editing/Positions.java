package org.traccia.diagram.editing;

import java.math.BigDecimal;
import org.traccia.core.line.Chainage;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Unit;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.SourceText;
import org.traccia.dsl.editing.TextEdit;
import org.traccia.dsl.syntax.Literals;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Quantities;
import org.traccia.model.rail.Position;

/** Writes a distance along a line as a chainage that means that spot and no other. */
record Positions(LineLayout layout) {
    String of(double distance) {
        return write(distance, Unit.KILOMETRE, false);
    }

    /** In the unit of the old position, and naming its stretch if that did. */
    String inPlaceOf(Position old, double distance) {
        return write(distance, Quantities.unit(old), old.getStretch() != null);
    }

    TextEdit move(Position old, double distance) {
        return TextEdit.replace(SourceText.rangeOf(old), inPlaceOf(old, distance));
    }

    String between(double from, double to) {
        return "from " + of(from) + " to " + of(to);
    }

    private String write(double distance, Unit unit, boolean namesStretch) {
        Chainage chainage = layout.chainage().orElseThrow();
        if (layout.stretches().isEmpty()) {
            return length(chainage.at(distance), unit);
        }
        for (int i = 0; i < chainage.stretches().size(); i++) {
            Chainage.Stretch stretch = chainage.stretches().get(i);
            double value = Chainage.snap(stretch.first()
                    + Math.signum(stretch.last() - stretch.first())
                            * (distance - chainage.span(i).from()));
            boolean unique = chainage.distances(value).size() == 1;
            if (chainage.span(i).contains(distance)
                    && (unique || !stretch.name().isEmpty())) {
                boolean bare = stretch.name().isEmpty() || unique && !namesStretch;
                return length(value, unit) + (bare ? "" : " on " + Literals.writeName(stretch.name()));
            }
        }
        throw new EditRefused(
                distance < 0 || distance > chainage.length()
                        ? "That is beyond the end of the line's chainage."
                        : "The line has " + Chainage.label(chainage.at(distance))
                                + " twice. Name the stretch first, with 'chainage ... as NAME'.");
    }

    /** In kilometres where the unit has no short number for it, or two blocks that meet would not quite. */
    private static String length(double metres, Unit unit) {
        String number = Numbers.plain(unit.fromSi(metres));
        return Chainage.snap(unit.toSi(Double.parseDouble(number))) == metres
                ? number + " " + unit.symbol()
                : BigDecimal.valueOf(metres)
                                .movePointLeft(3)
                                .stripTrailingZeros()
                                .toPlainString() + " km";
    }
}
