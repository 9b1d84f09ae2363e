package org.traccia.dsl.files;

import org.traccia.dsl.Code;

/**
 * An error or a warning on a range of a text.
 *
 * @param code stable, such as "missing-unit"
 */
public record Problem(int offset, int length, boolean error, String code, String message) {
    public boolean is(Code kind) {
        return kind.id().equals(code);
    }

    public int end() {
        return offset + length;
    }
}
