package org.traccia.exchange.draft;

import java.util.HashMap;
import java.util.Map;
import org.traccia.exchange.source.Texts;

/** Hands out names, each once. */
public final class NameSet {
    private final Map<String, Integer> taken = new HashMap<>();

    /** The name itself, or else with a number after it. */
    public String claim(String wanted) {
        String tidy = Texts.tidy(wanted);
        String name = tidy;
        while (taken.putIfAbsent(name, 1) != null) {
            name = tidy + " (" + taken.merge(tidy, 1, Integer::sum) + ")";
        }
        return name;
    }
}
