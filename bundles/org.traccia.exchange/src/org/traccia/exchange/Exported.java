package org.traccia.exchange;

import java.util.List;

/**
 * The outcome of an export.
 *
 * @param remarks what the format cannot hold
 */
public record Exported(List<File> files, List<Remark> remarks) {
    public Exported {
        files = List.copyOf(files);
        remarks = List.copyOf(remarks);
    }

    /** A text to be saved in UTF-8, under a name that is safe on every system. */
    public record File(String name, String text) {}
}
