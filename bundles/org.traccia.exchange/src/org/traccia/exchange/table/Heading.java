package org.traccia.exchange.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.traccia.core.units.Unit;
import org.traccia.exchange.sheet.Cell;

/**
 * A heading that is understood.
 *
 * @param unit as it was written, which need not be a unit at all; empty if there is none
 */
record Heading(Cell cell, Role role, String unit) {
    private static final int LONGEST = 60;
    private static final Pattern BRACKETS = Pattern.compile("([^(\\[]*)[(\\[]([^)\\]]*)[)\\]][\\s:*]*");
    private static final Pattern GAP = Pattern.compile("[\\s_,/]+(in\\s+)?|(?=[%‰])");

    static Optional<Heading> of(Cell cell) {
        if (cell.kind() != Cell.Kind.TEXT
                || cell.text().length() > LONGEST
                || Character.isDigit(cell.text().charAt(0))) {
            return Optional.empty();
        }
        String text = Normalizer.normalize(cell.text(), Normalizer.Form.NFKC)
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " ")
                .toLowerCase(Locale.ROOT);
        Matcher brackets = BRACKETS.matcher(text);
        if (brackets.matches() && !brackets.group(1).isBlank()) {
            return bare(cell, brackets.group(1).strip())
                    .map(heading -> heading.in(brackets.group(2).strip()));
        }
        return bare(cell, text);
    }

    Heading in(String otherUnit) {
        return new Heading(cell, role, otherUnit);
    }

    int column() {
        return cell.column();
    }

    /** A unit alone, words and a unit in either order, or words alone. */
    private static Optional<Heading> bare(Cell cell, String text) {
        Optional<Unit> alone = UnitSpellings.parse(text);
        if (alone.isPresent()) {
            return roleOf(alone.get()).map(role -> new Heading(cell, role, text));
        }
        for (Matcher gap = GAP.matcher(text); gap.find(); ) {
            String before = text.substring(0, gap.start());
            String after = text.substring(gap.end());
            Optional<Heading> found = with(cell, before, after).or(() -> with(cell, after, before));
            if (found.isPresent()) {
                return found;
            }
        }
        return Role.named(text).map(role -> new Heading(cell, role, ""));
    }

    private static Optional<Heading> with(Cell cell, String words, String unit) {
        return UnitSpellings.parse(unit).flatMap(known -> Role.named(words)).map(role -> new Heading(cell, role, unit));
    }

    private static Optional<Role> roleOf(Unit unit) {
        return switch (unit) {
            case KILOMETRE, MILE -> Optional.of(Role.CHAINAGE);
            case KILOMETRE_PER_HOUR, MILE_PER_HOUR -> Optional.of(Role.SPEED);
            case PERMILLE -> Optional.of(Role.GRADIENT);
            default -> Optional.empty();
        };
    }
}
