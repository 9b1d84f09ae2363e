package org.traccia.design.services;

/** Breaks a long label into lines, or it would make its node as wide as itself. A number stays with its unit. */
final class Wrapping {
    private static final int NARROW = 48;

    private Wrapping() {}

    static String of(String text) {
        return of(text, NARROW);
    }

    static String of(String text, int letters) {
        return text.replaceAll("(?m)(?=.{" + letters + "})(.{1," + letters + "})(?<!\\d) ", "$1\n");
    }
}
