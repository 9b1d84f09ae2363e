package org.traccia.exchange.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.traccia.exchange.source.Texts;

/**
 * A cell's number format, after ECMA-376 part 1, 18.8.31. It shows a number with the format's words, scale and leading
 * zeros, but rounds nothing and never drops a sign.
 */
final class NumberFormat {
    static final NumberFormat GENERAL = new NumberFormat("General");

    private static final MathContext STORED = new MathContext(15);
    private static final int LONGEST = 255;

    private final List<Section> sections = new ArrayList<>();

    NumberFormat(String code) {
        Section section = new Section();
        sections.add(section);
        Matcher token = Section.TOKEN.matcher(code.length() > LONGEST ? "General" : code);
        while (token.find()) {
            if (token.group().equals(";")) {
                section = new Section();
                sections.add(section);
            } else {
                section.add(token.group());
            }
        }
    }

    /** The formats that ECMA-376 numbers, in part 1, section 18.8.30, as far as they change a meaning. */
    static NumberFormat builtIn(int id) {
        if (id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58) {
            return new NumberFormat("h:mm");
        }
        return switch (id) {
            case 2, 4, 39, 40 -> new NumberFormat("0.00");
            case 9, 10 -> new NumberFormat("0%");
            default -> GENERAL;
        };
    }

    static BigDecimal rounded(double stored) {
        return BigDecimal.valueOf(stored).round(STORED).stripTrailingZeros();
    }

    Cell show(double stored, String sheet, int row, int column) {
        BigDecimal value = rounded(stored);
        Section section = sectionFor(stored);
        if (section.days) {
            return new Cell(sheet, row, column, value.toPlainString(), Cell.Kind.DAYS);
        }
        if (section.places.isEmpty() || section.irregular) {
            return new Cell(sheet, row, column, value.toPlainString(), Cell.Kind.NUMBER);
        }
        String sign = isNegative(stored, section) ? "-" : "";
        String number = sign + section.digits(value.abs());
        String suffix = Section.words(section.pending) + (section.percents > 0 ? " %" : "");
        String before = section.places.get(0).before();
        // As in "1 in "0, where the words are a part of the number.
        boolean joined = before.chars().anyMatch(Character::isDigit);
        String text = Texts.tidy(
                joined
                        ? sign + before.replaceFirst("^[-\u2212]", "") + section.digits(value.abs()) + suffix
                        : Section.words(before) + number + suffix);
        if (joined || section.splitsDigits()) {
            return new Cell(sheet, row, column, text, Cell.Kind.TEXT);
        }
        String bare = number + (section.percents > 0 ? " %" : "");
        return new Cell(
                sheet, row, column, text, Cell.Kind.NUMBER, Optional.of(bare).filter(other -> !other.equals(text)));
    }

    /** A format may put a minus before positive numbers. Only one that does so takes it from the negative ones. */
    private boolean isNegative(double stored, Section section) {
        Section first = sections.get(0);
        boolean swaps = first.condition.isEmpty() && first.hasMinus() && !section.hasMinus();
        return stored > 0 ? section.hasMinus() : stored < 0 && !swaps;
    }

    private Section sectionFor(double value) {
        if (sections.stream().anyMatch(section -> section.condition.isPresent())) {
            return sections.stream()
                    .filter(section -> section.admits(value))
                    .findFirst()
                    .orElse(GENERAL.sections.get(0));
        }
        Section own = sections.get(value < 0 && sections.size() > 1 ? 1 : value == 0 && sections.size() > 2 ? 2 : 0);
        // A zero that is shown as a dash still has the unit of the other numbers.
        return own.places.isEmpty() && !own.days ? sections.get(0) : own;
    }

    /** The place of a digit before the decimal point, and the literal text that leads up to it. */
    private record Place(String before, boolean zero) {}

    /** The part of a format that serves some of the numbers. */
    private static final class Section {
        static final Pattern TOKEN = Pattern.compile("(?is)\"[^\"]*\"?|[\\\\_*].|\\[[^]]*]|general|e[+-]|s+\\.0+|.");
        private static final Pattern CONDITION = Pattern.compile("\\[(<=|>=|<>|<|>|=) *(-?\\d+(?:\\.\\d+)?)]");

        private final List<Place> places = new ArrayList<>();
        private final StringBuilder pending = new StringBuilder();
        private Optional<Matcher> condition = Optional.empty();
        private boolean days;
        /** A fraction or an exponent, either of which means just the stored number. */
        private boolean irregular;

        private boolean pointed;
        private int decimals;
        private int percents;
        private int thousands;

        void add(String token) {
            char first = token.charAt(0);
            if (token.equalsIgnoreCase("general") || "0#?".indexOf(first) >= 0) {
                digit(first == '0');
            } else if (first == '[') {
                condition = Optional.of(CONDITION.matcher(token))
                        .filter(Matcher::matches)
                        .or(() -> condition);
                days |= token.matches("(?i)\\[[hms]+]");
            } else if (token.matches("(?i)e[+-]")) {
                irregular = true;
            } else if (places.isEmpty() && token.matches("(?i)[dhmsy]|s+\\.0+")) {
                days = true;
            } else {
                mark(first, token);
            }
        }

        private void mark(char first, String token) {
            switch (first) {
                case '"' -> pending.append(token.replace("\"", ""));
                case '\\' -> pending.append(token.substring(1));
                case '_', '*', '@' -> pending.append("");
                case '%' -> percents++;
                case ',' -> thousands += places.isEmpty() ? 0 : 1;
                case '.' -> {
                    if (places.isEmpty()) {
                        digit(false);
                    }
                    pointed = true;
                }
                default -> pending.append(token);
            }
        }

        private void digit(boolean zero) {
            // A comma between digits groups them. Only one after the last divides by a thousand.
            thousands = 0;
            irregular |= !places.isEmpty() && pending.indexOf("/") >= 0;
            if (pointed) {
                decimals += zero ? 1 : 0;
            } else {
                places.add(new Place(pending.toString(), zero));
            }
            pending.setLength(0);
        }

        boolean admits(double value) {
            return condition
                    .map(test -> {
                        int side = Double.compare(value, Double.parseDouble(test.group(2)));
                        return test.group(1).contains(side < 0 ? "<" : side > 0 ? ">" : "=");
                    })
                    .orElse(true);
        }

        /** A dash that is joined to a word, as in "A-7", is none. */
        boolean hasMinus() {
            return !places.isEmpty() && places.get(0).before().matches("(.* )?[-\u2212]|[-\u2212] |[-\u2212]\\d.*");
        }

        /** As in 14+250 or 06:05. */
        boolean splitsDigits() {
            return places.stream().skip(1).anyMatch(place -> !place.before().isBlank());
        }

        String digits(BigDecimal size) {
            BigDecimal scaled =
                    size.scaleByPowerOfTen(2 * percents - 3 * thousands).stripTrailingZeros();
            // 6.5 that is shown as 6.50 may be a time.
            String[] parts = scaled.setScale(Math.max(decimals == 2 ? 2 : 0, scaled.scale()))
                    .toPlainString()
                    .split("\\.");
            StringBuilder shown = new StringBuilder(parts.length > 1 ? "." + parts[1] : "");
            int left = parts[0].length();
            for (int i = places.size() - 1; i >= 0; i--) {
                if (left > 0) {
                    shown.insert(0, i == 0 ? parts[0].substring(0, left) : parts[0].substring(left - 1, left));
                    left--;
                } else if (places.get(i).zero() || splitsDigits()) {
                    shown.insert(0, '0');
                }
                shown.insert(0, i > 0 && splitsDigits() ? places.get(i).before() : "");
            }
            return shown.toString();
        }

        /** Without the signs and the brackets that only say that a number is negative. */
        static String words(CharSequence literal) {
            return literal.toString().replaceAll("[-+\u2212()]", "");
        }
    }
}
