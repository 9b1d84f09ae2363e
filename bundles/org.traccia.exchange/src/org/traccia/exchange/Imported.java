package org.traccia.exchange;

import java.util.List;

/**
 * The outcome of an import.
 *
 * @param text a formatted model, to be saved in UTF-8
 * @param declarations what it declares, such as "line Valley"
 * @param remarks what could not be carried over, and what had to be assumed. The text has them too, as notes
 */
public record Imported(String text, List<String> declarations, List<Remark> remarks) {
    public Imported {
        declarations = List.copyOf(declarations);
        remarks = List.copyOf(remarks);
    }
}
