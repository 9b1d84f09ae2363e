package org.traccia.exchange;

/** A refusal to import or export. Its message is for the user: it names the place and the cause. */
public final class ExchangeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ExchangeException(String message) {
        super(message);
    }

    /** Takes a place such as "line.csv, cell C7", and one or more whole sentences. */
    public ExchangeException(String place, String cause) {
        super(place + ": " + cause);
    }
}
