package org.traccia.design.services;

/** Breaks a long label into lines, or it would make its node as wide as itself. */
final class Wrapping {
    private static final int NARROW = 48;

    private Wrapping() {}

    static String of(String text) {
        return of(text, NARROW);
    }

    static String of(String text, int letters) {
        return text.replaceAll("(?m)(?=.{" + letters + "})(.{1," + letters + "}) ", "$1\n");
    }
}
