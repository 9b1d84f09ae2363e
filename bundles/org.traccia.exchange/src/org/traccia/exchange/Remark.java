package org.traccia.exchange;

/** Something in which a converted file differs from its source, or that its user should look at. */
public record Remark(Kind kind, String text) {
    /** How the result differs. */
    public enum Kind {
        LEFT_OUT("left out"),
        ASSUMED("assumed"),
        WARNING("warning");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    @Override
    public String toString() {
        return kind.label() + ": " + text;
    }
}
