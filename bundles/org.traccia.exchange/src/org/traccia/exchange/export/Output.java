package org.traccia.exchange.export;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.traccia.exchange.Exported;
import org.traccia.exchange.draft.Remarks;

/** Collects the files of an export, and the remarks on them. */
public final class Output {
    private static final int LONGEST_NAME = 80;

    private final Remarks remarks = new Remarks();
    private final List<Exported.File> files = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    public Remarks remarks() {
        return remarks;
    }

    /** Returns the file's name: plain ASCII, and distinct even where case does not count. */
    public String add(String kind, String name, String extension, String text) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9_-]+", "_");
        String stem = kind + "-" + plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
        String file = stem + "." + extension;
        for (int n = 2; !taken.add(file.toLowerCase(Locale.ROOT)); n++) {
            file = stem + "-" + n + "." + extension;
        }
        add(new Exported.File(file, text));
        return file;
    }

    void add(Exported.File file) {
        files.add(file);
    }

    public Exported finish() {
        return new Exported(files, remarks.list());
    }
}
