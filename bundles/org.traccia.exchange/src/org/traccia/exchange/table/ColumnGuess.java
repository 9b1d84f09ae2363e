package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.traccia.exchange.TableOptions.Column;
import org.traccia.exchange.source.Texts;

/** Guesses the roles that a table lacks, from its cells and from parts of its headings. It only ever advises. */
final class ColumnGuess {
    private static final int MOST_COLUMNS = 60;
    private static final int SHORT_LIST = 30;
    private static final Pattern NUMBERING = Pattern.compile(".*\\b(id|n|no|nr|num|number|code|plz|zip|uic)\\b.*");
    private static final Pattern COORDINATE =
            Pattern.compile(".*\\b(x|y|lat\\w*|lon|lng|longitude|breite|laenge|easting|northing|geo\\w*|wgs\\w*)\\b.*");

    private final Headings headings;
    private final Outline outline;
    private final List<Sample> free = new ArrayList<>();
    private final Map<Role, Sample> given = new EnumMap<>(Role.class);
    private final Map<Integer, List<Role>> hints = new HashMap<>();
    private final Map<Integer, Column> choices = new TreeMap<>();

    ColumnGuess(Headings headings) {
        this.headings = headings;
        outline = headings.outline();
        IntStream.range(0, Math.min(MOST_COLUMNS, outline.width())).forEach(column -> {
            Sample sample = new Sample(outline.body(), column);
            // A "station" such as 1+200 is a surveyor's.
            Optional<Heading> known = outline.header()
                    .flatMap(row -> headings.of(row.cell(column)))
                    .filter(heading -> heading.role() != Role.NAME || !sample.isPosts());
            String words = Texts.key(outline.heading(column));
            if (known.isPresent()) {
                given.putIfAbsent(known.get().role(), sample);
            } else if (!COORDINATE.matcher(words).matches()
                    && outline.header()
                            .filter(row -> headings.isChosen(row.cell(column)))
                            .isEmpty()) {
                free.add(sample);
                hints.put(column, hints(outline.heading(column)));
            }
        });
    }

    /** None if the columns look like no table. */
    List<Column> choices() {
        boolean found =
                free.stream().anyMatch(this::isTimes) || has(Role.DEPARTURE) ? times() : stretches() || places();
        if (found && !has(Role.LINE, Role.LINE_NUMBER, Role.LINE_NAME, Role.ARRIVAL)) {
            take(Role.LINE, this::mayBeLine, sample -> 0);
        }
        return found ? List.copyOf(choices.values()) : List.of();
    }

    private boolean times() {
        List<Sample> times = free.stream().filter(this::isTimes).toList();
        boolean printed = !times.isEmpty()
                && times.stream()
                        .allMatch(sample -> outline.heading(sample.column()).matches(".*\\d\\d.*"));
        if (!printed) {
            take(Role.ARRIVAL, Sample::isTimes, sample -> 0);
            take(Role.DEPARTURE, Sample::isTimes, sample -> 0);
        }
        take(Role.NAME, Sample::isWords, Sample::meanLength);
        if (has(Role.NAME)) {
            if (!printed) {
                take(
                        Role.TRAIN,
                        sample -> !sample.isTimes()
                                && sample.is(cell -> cell.text().matches("[\\p{L} ]*\\d+"))
                                && sample.variety() < 1,
                        sample -> -sample.variety());
            }
            if (printed || has(Role.TRAIN)) {
                take(Role.CHAINAGE, this::mayBePosition, this::asPosition);
            }
        }
        return has(Role.ARRIVAL) || printed && has(Role.NAME);
    }

    private boolean isTimes(Sample sample) {
        return sample.isTimes() || Outline.headsDottedTimes(outline.heading(sample.column()), sample);
    }

    private boolean stretches() {
        if (!has(Role.FROM, Role.TO)) {
            ends();
        }
        if (has(Role.FROM, Role.TO)) {
            if (!has(Role.CHAINAGE)) {
                take(Role.FROM, Sample::isNumbers, sample -> given.get(Role.TO).leadsInto(sample));
            }
            if (!has(Role.LENGTH)) {
                Sample start = given.getOrDefault(Role.FROM, given.get(Role.CHAINAGE));
                take(
                        Role.TO,
                        sample -> sample.isNumbers() && start != null && sample.leadsInto(start) > 0,
                        sample -> sample.leadsInto(start));
            }
        } else if (has(Role.NAME, Role.CODE)
                || free.stream().anyMatch(sample -> sample.isWords() && sample.variety() > 0.5)) {
            return false;
        } else {
            take(Role.CHAINAGE, this::mayBePosition, this::asPosition);
        }
        values();
        return has(Role.FROM, Role.CHAINAGE) && hasValues();
    }

    private void values() {
        for (Role role : List.of(Role.SPEED, Role.GRADIENT, Role.RADIUS)) {
            take(
                    role,
                    sample -> sample.isNumbers() && hints.get(sample.column()).contains(role),
                    sample -> 0);
        }
        if (!hasValues()) {
            take(
                    Role.SPEED,
                    sample -> sample.all(value -> value >= 10 && value <= 400 && value % 5 == 0)
                            && !sample.all(value -> value < 40),
                    Sample::variety);
            take(
                    Role.GRADIENT,
                    sample -> sample.all(value -> Math.abs(value) <= 70)
                            && (!sample.all(value -> value >= 0)
                                    || !has(Role.SPEED)
                                            && (sample.variety() > 0.2
                                                    || !sample.all(value -> value == Math.rint(value)))),
                    Sample::variety);
        }
        if (!hasValues()) {
            take(
                    Role.RADIUS,
                    sample -> sample.all(value -> value == 0 || Math.abs(value) >= 100 && Math.abs(value) < 50_000),
                    Sample::variety);
        }
    }

    /** Two columns of which the second leads into the first, or else two of posts. */
    private void ends() {
        List<Sample> positions = Stream.concat(Stream.ofNullable(given.get(Role.CHAINAGE)), free.stream())
                .filter(sample -> sample.isNumbers() && sample.variety() > 0.3)
                .toList();
        record Ends(Sample from, Sample to, double fit) {}
        positions.stream()
                .flatMap(from -> positions.stream()
                        .filter(to -> to.column() > from.column() && free.contains(to))
                        .map(to -> new Ends(from, to, to.leadsInto(from) + (from.isPosts() && to.isPosts() ? 1 : 0))))
                .filter(ends -> ends.fit() >= 0.5)
                .max(Comparator.comparing(Ends::fit))
                .ifPresent(ends -> {
                    take(Role.TO, ends.to()::equals, sample -> 0);
                    take(Role.FROM, ends.from()::equals, sample -> 0);
                });
    }

    private boolean places() {
        if (!has(Role.CODE)) {
            take(Role.NAME, Sample::isWords, sample -> sample.variety() * Math.min(sample.meanLength(), 6));
        }
        if (!has(Role.FROM)) {
            take(Role.CHAINAGE, this::mayBePosition, this::asPosition);
        } else {
            // A start with no end is a plain position.
            free.add(given.get(Role.FROM));
            hints.put(given.get(Role.FROM).column(), List.of());
            take(Role.CHAINAGE, given.get(Role.FROM)::equals, sample -> 0);
        }
        return has(Role.NAME, Role.CODE) && has(Role.CHAINAGE) && !has(Role.TO);
    }

    /** In a long list that is in no order and names no lines, a column of plain numbers is something else. */
    private boolean mayBePosition(Sample sample) {
        return sample.isNumbers()
                && !isTimes(sample)
                && !NUMBERING
                        .matcher(Texts.key(outline.heading(sample.column())))
                        .matches()
                && (sample.isPosts()
                        || hints.get(sample.column()).contains(Role.CHAINAGE)
                        || sample.order() >= 0.75
                        || outline.body().size() <= SHORT_LIST
                        || has(Role.TRAIN, Role.LINE, Role.LINE_NUMBER, Role.LINE_NAME)
                        || free.stream().anyMatch(this::mayBeLine));
    }

    private boolean mayBeLine(Sample sample) {
        return sample.variety() < 1 && hints.get(sample.column()).stream().anyMatch(Role::isLine);
    }

    /** Whole numbers are more likely ids, and large ones all the more. */
    private double asPosition(Sample sample) {
        boolean whole = sample.all(value -> value == Math.rint(value));
        return (sample.isPosts() ? 4 : 0)
                + sample.order()
                + 2 * sample.variety()
                + (whole ? 0 : 1)
                - (sample.all(value -> value > 1_000_000) ? 4 : 0);
    }

    /** Gives a role that no column has yet to the best of those that could have it. The leftmost wins a tie. */
    private void take(Role role, Predicate<Sample> could, ToDoubleFunction<Sample> merit) {
        if (has(role)) {
            return;
        }
        free.stream()
                .filter(could)
                .max(Comparator.<Sample, Boolean>comparing(
                                sample -> hints.get(sample.column()).contains(role))
                        .thenComparingDouble(merit))
                .ifPresent(sample -> {
                    free.remove(sample);
                    given.put(role, sample);
                    choices.put(
                            sample.column(), headings.choice(heading(role, sample), outline.header(), sample.column()));
                });
    }

    /** Both ends have one unit, which shows best in the second. */
    private String heading(Role role, Sample sample) {
        if (role.dimension().isEmpty()) {
            return role.word();
        }
        String own = outline.heading(sample.column());
        if (role.isPosition()
                && Mileage.spelt(outline.heading(sample.column() + 1)).isPresent()) {
            return role.in("mi");
        }
        String unit = Meaning.unitIn(own, role)
                .orElseGet(
                        () -> (role == Role.FROM ? given.getOrDefault(Role.TO, sample) : sample).likelyUnit(role, own));
        return role == Role.CHAINAGE && unit.equals("km") ? unit : role.in(unit);
    }

    private boolean has(Role... anyOf) {
        return Stream.of(anyOf).anyMatch(given::containsKey);
    }

    private boolean hasValues() {
        return has(Role.SPEED, Role.GRADIENT, Role.RADIUS);
    }

    /** The roles of the single words and the units in a heading. */
    private static List<Role> hints(String heading) {
        return Stream.of(heading.split("[\\s_.()\\[\\]-]+"))
                .flatMap(word -> Meaning.of(word).stream())
                .map(Meaning::role)
                .toList();
    }
}
