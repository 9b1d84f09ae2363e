package org.traccia.core.result;

import java.util.List;

/**
 * The tracks of a railway as a schematic, not to scale. It says what lies before and beside what, and leaves the
 * sizes to whoever draws it.
 *
 * @param notes what the picture cannot say, or leaves out
 */
public record TrackPlan(String name, String title, List<Strip> strips, List<String> notes) implements Chart {
    public TrackPlan {
        strips = List.copyOf(strips);
        notes = List.copyOf(notes);
    }

    /** A line, or plain tracks that hang together, from left to right over a number of columns. */
    public record Strip(String title, int columns, List<Rail> rails, List<Symbol> symbols, List<Post> posts) {
        public Strip {
            rails = List.copyOf(rails);
            symbols = List.copyOf(symbols);
            posts = List.copyOf(posts);
        }
    }

    /** A position. Levels grow downwards, and neighbouring tracks are one level apart. */
    public record Spot(int column, double level) {}

    /**
     * Something straight. It ends in a later column than it starts in.
     *
     * @param number of a running track, to be repeated wherever the drawing is wrapped; else empty
     */
    public record Rail(Kind kind, Spot from, Spot to, Heading heading, String label, String number) {
        /** What it is. */
        public enum Kind {
            RUNNING,
            /** A loop, a bay, or a way through switches. */
            SECONDARY,
            SIDING,
            /** It meets nothing that it crosses. */
            FLYOVER,
            /** The start of a track that is drawn in another place, which the label names. */
            ELSEWHERE,
            /** It lies beside the track on its level. */
            PLATFORM
        }
    }

    /** Which way something is used, or faces. */
    public enum Heading {
        LEFT,
        RIGHT,
        BOTH
    }

    /** Something at one spot of a track. A buffer stop's heading is that of the trains that it stops. */
    public record Symbol(Kind kind, Spot spot, Heading heading, String label) {
        /** What it is. */
        public enum Kind {
            SWITCH,
            CROSSING,
            SLIP,
            JOINT,
            BUFFER_STOP,
            SIGNAL,
            /** A place that has no platform on this track. */
            PLACE
        }
    }

    /** A position on a line. Its name and remark are empty where it is not a place. */
    public record Post(int column, String name, String remark, String chainage) {}
}
