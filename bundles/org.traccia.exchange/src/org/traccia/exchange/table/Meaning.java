package org.traccia.exchange.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.traccia.core.units.Unit;

/**
 * What the words of a heading say.
 *
 * @param unit as it was written, which need not be a unit at all; empty if there is none
 * @param implied whether the unit only follows from the words, as miles do from "milepost"
 * @param rank where two columns have one role, the lower counts
 */
record Meaning(Role role, String unit, boolean implied, int rank) {
    static final int CHOSEN = -1;
    /** The ranks of the words that are not weak lie below this. Each language has its own. */
    static final int WEAK = 100;

    private static final int LONGEST = 60;
    private static final String NEEDS_UNIT = "?";
    private static final Pattern BRACKETS = Pattern.compile("([^(\\[]*)[(\\[]([^)\\]]*)[)\\]][\\s:*]*");
    private static final Pattern GAP = Pattern.compile("[\\s_,/-]+((in|en)\\s+)?|(?=[%‰])");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu}\\p{L})");
    private static final Map<String, Meaning> BY_KEY = vocabulary();

    static Optional<Meaning> of(String heading) {
        if (heading.isEmpty() || heading.length() > LONGEST || Character.isDigit(heading.charAt(0))) {
            return Optional.empty();
        }
        String text = HUMP.matcher(Normalizer.normalize(heading.replace("º", ""), Normalizer.Form.NFKC))
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT);
        Matcher brackets = BRACKETS.matcher(text);
        Optional<Meaning> found = brackets.matches() && !brackets.group(1).isBlank()
                ? bare(brackets.group(1).strip())
                        .flatMap(words -> words.beside(brackets.group(2).strip()))
                : bare(text);
        return found.filter(meaning -> !meaning.unit.equals(NEEDS_UNIT));
    }

    /** The unit that any heading has in brackets or as its last word, if it suits a role. */
    static Optional<String> unitIn(String heading, Role role) {
        Matcher brackets = BRACKETS.matcher(heading);
        return Optional.of(brackets.matches() ? brackets.group(2).strip() : heading.replaceFirst(".*[\\s_]", ""))
                .filter(unit -> suits(unit, role));
    }

    /** A heading without what it has in brackets, or without a last word that is a unit. */
    static String wordsOf(String heading, Role role) {
        return unitIn(heading, role)
                .map(unit -> heading.substring(0, heading.lastIndexOf(unit)))
                .orElse(heading);
    }

    Meaning in(String otherUnit) {
        return new Meaning(role, otherUnit, false, rank);
    }

    Meaning ranked(int otherRank) {
        return new Meaning(role, unit, implied, otherRank);
    }

    /** A heading that means the same. */
    @Override
    public String toString() {
        return role.in(role.dimension().isPresent() ? unit : "");
    }

    /** Absent where the unit shows that the words mean something else, as in "Strecke (km)". */
    private Optional<Meaning> beside(String written) {
        boolean length = suits(written, Role.CHAINAGE);
        if (role == Role.NAME && length) {
            // To a surveyor, a station is a chainage.
            return Optional.of(new Meaning(Role.CHAINAGE, written, false, Math.max(rank, WEAK)));
        }
        boolean other = unit.equals(NEEDS_UNIT)
                ? !suits(written, role)
                : role.isLine() && UnitSpellings.parse(written).isPresent() || role.isTime() && length;
        return other ? Optional.empty() : Optional.of(in(written));
    }

    private static boolean suits(String unit, Role role) {
        return UnitSpellings.parse(unit)
                        .map(Unit::dimension)
                        .filter(role.dimension().stream().toList()::contains)
                        .isPresent()
                || role.isPosition() && Mileage.spelt(unit).isPresent()
                || role == Role.GRADIENT && Slope.spelt(unit).isPresent();
    }

    /** A unit alone, words and a unit in either order, or words alone. */
    private static Optional<Meaning> bare(String text) {
        Optional<Unit> alone = UnitSpellings.parse(text);
        if (alone.isPresent()) {
            return roleOf(alone.get()).map(role -> new Meaning(role, text, false, 0));
        }
        if (Mileage.spelt(text).filter(Mileage::hasMiles).isPresent()) {
            return Optional.of(new Meaning(Role.CHAINAGE, text, false, 0));
        }
        for (Matcher gap = GAP.matcher(text); gap.find(); ) {
            String before = text.substring(0, gap.start());
            String after = text.substring(gap.end());
            Optional<Meaning> found = with(before, after).or(() -> with(after, before));
            if (found.isPresent()) {
                return found;
            }
        }
        return named(text);
    }

    private static Optional<Meaning> with(String words, String unit) {
        boolean known = UnitSpellings.parse(unit).isPresent()
                || Mileage.spelt(unit).filter(Mileage::hasMiles).isPresent();
        return known ? named(words).flatMap(meaning -> meaning.beside(unit)) : Optional.empty();
    }

    private static Optional<Meaning> named(String words) {
        return Optional.ofNullable(BY_KEY.get(WordList.key(words)));
    }

    private static Optional<Role> roleOf(Unit unit) {
        return switch (unit) {
            case KILOMETRE, MILE -> Optional.of(Role.CHAINAGE);
            case KILOMETRE_PER_HOUR, MILE_PER_HOUR -> Optional.of(Role.SPEED);
            case PERMILLE -> Optional.of(Role.GRADIENT);
            default -> Optional.empty();
        };
    }

    private static Map<String, Meaning> vocabulary() {
        Map<String, Meaning> words = new HashMap<>();
        List<WordList.Entry> entries = WordList.read("headings.txt");
        for (int i = 0; i < entries.size(); i++) {
            WordList.Entry entry = entries.get(i);
            String[] parts = entry.meaning().split(" \\(|\\)");
            String unit = parts.length > 1 ? parts[1] : "";
            words.putIfAbsent(
                    entry.key(),
                    new Meaning(
                            Role.withWord(parts[0]),
                            unit,
                            !unit.isEmpty(),
                            entry.weak() ? WEAK + i : entry.language()));
        }
        Map<String, Meaning> positions = new HashMap<>(words);
        positions.values().removeIf(meaning -> meaning.role != Role.CHAINAGE || meaning.unit.equals(NEEDS_UNIT));
        positions.put("km", new Meaning(Role.CHAINAGE, "km", false, 0));
        Map<String, Meaning> all = new HashMap<>(words);
        words.forEach((end, which) -> {
            if (which.role == Role.FROM || which.role == Role.TO) {
                positions.forEach((position, kind) -> {
                    Meaning joined = new Meaning(which.role, kind.unit, kind.implied, 0);
                    all.putIfAbsent(end + position, joined);
                    all.putIfAbsent(position + end, joined);
                });
            }
        });
        return all;
    }
}
