package org.traccia.exchange.gtfs;

/** What runs on a route. Where several call at one station, the first of these is the one meant. */
enum Mode {
    RAIL("rail"),
    METRO("metro"),
    TRAM("tram"),
    OTHER("bus or other");

    private final String word;

    Mode(String word) {
        this.word = word;
    }

    /** From a {@code route_type}, basic or extended. */
    static Mode of(long type) {
        if (type == 2 || type / 100 == 1 || type / 100 == 3) {
            return RAIL;
        }
        if (type == 1 || type == 12 || type >= 400 && type < 700) {
            return METRO;
        }
        return type == 0 || type == 5 || type / 100 == 9 ? TRAM : OTHER;
    }

    boolean isOnRails() {
        return this != OTHER;
    }

    String word() {
        return word;
    }
}
