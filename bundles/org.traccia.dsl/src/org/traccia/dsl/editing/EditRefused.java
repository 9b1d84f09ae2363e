package org.traccia.dsl.editing;

/** An edit was not made. The message tells the user why. */
public final class EditRefused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public EditRefused(String message) {
        super(message);
    }
}
