package org.traccia.generator.svg;

/** Estimates how wide a text is, erring on the wide side of the common sans-serif fonts. */
final class TextWidth {
    private TextWidth() {}

    static double of(String text) {
        return Surface.FONT * text.codePoints().mapToDouble(TextWidth::ems).sum();
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    static String fitted(String text, double room) {
        if (of(text) <= room) {
            return text;
        }
        double width = of("…");
        int end = 0;
        while (width + Surface.FONT * ems(text.codePointAt(end)) <= room) {
            width += Surface.FONT * ems(text.codePointAt(end));
            end = text.offsetByCodePoints(end, 1);
            if (end == text.length()) {
                return text;
            }
        }
        return text.substring(0, end).stripTrailing() + "…";
    }

    private static double ems(int c) {
        if ("iljI.,:;'|! ".indexOf(c) >= 0) {
            return 0.3;
        }
        if ("frt-/()".indexOf(c) >= 0) {
            return 0.38;
        }
        if ("mwMW%".indexOf(c) >= 0 || c >= 0x2030 || c == '…') {
            return 1;
        }
        return Character.isUpperCase(c) ? 0.74 : 0.58;
    }
}
