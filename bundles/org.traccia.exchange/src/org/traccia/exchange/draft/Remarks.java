package org.traccia.exchange.draft;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.traccia.exchange.Remark;
import org.traccia.exchange.source.Texts;

/** Collects remarks, each once. */
public final class Remarks {
    private static final int MOST = 200;

    private final Set<Remark> remarks = new LinkedHashSet<>();

    public void leftOut(String text) {
        remarks.add(new Remark(Remark.Kind.LEFT_OUT, Texts.tidy(text)));
    }

    public void assumed(String text) {
        remarks.add(new Remark(Remark.Kind.ASSUMED, Texts.tidy(text)));
    }

    public void warning(String text) {
        remarks.add(new Remark(Remark.Kind.WARNING, Texts.tidy(text)));
    }

    /** By kind, and then in the order in which they were made. */
    public List<Remark> list() {
        List<Remark> listed = new ArrayList<>();
        for (Remark.Kind kind : Remark.Kind.values()) {
            List<Remark> all =
                    remarks.stream().filter(remark -> remark.kind() == kind).toList();
            listed.addAll(all.subList(0, Math.min(MOST, all.size())));
            if (all.size() > MOST) {
                listed.add(new Remark(kind, (all.size() - MOST) + " more, which are not listed."));
            }
        }
        return listed;
    }
}
