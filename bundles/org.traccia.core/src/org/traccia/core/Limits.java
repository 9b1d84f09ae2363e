package org.traccia.core;

/** The sizes past which input is refused. */
public final class Limits {
    public static final int MODEL_FILE_MEGABYTES = 50;
    public static final int BLOCKS = 200_000;
    public static final int TRAINS = 200_000;
    public static final int HEADWAY_SERVICES = 200;
    public static final int REPLICATIONS = 1_000_000;
    public static final int IMPORT_DEPTH = 50;
    public static final int VARIANT_DEPTH = 50;
    public static final int STATION_TRACKS = 10_000;
    public static final int SWEEP_POINTS = 10_000;
    public static final int STUDY_DEPTH = 3;
    public static final int SOURCE_FILE_MEGABYTES = 50;
    public static final int SOURCE_VALUES = 2_000_000;
    public static final int DOCUMENT_DEPTH = 50;
    public static final int UNPACKED_GIGABYTES = 2;

    private Limits() {}
}
