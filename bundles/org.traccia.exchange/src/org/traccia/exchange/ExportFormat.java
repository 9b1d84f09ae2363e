package org.traccia.exchange;

import java.util.Locale;

/** What a model can be written as. */
public enum ExportFormat {
    /** A train and a running path for each run, and the other classes and lines on their own. */
    RAILTOOLKIT,
    /** Each timetable, with a row for each call. */
    CSV,
    /** The whole model and its metamodel, for other EMF tools. */
    XMI;

    /** The word for it on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
