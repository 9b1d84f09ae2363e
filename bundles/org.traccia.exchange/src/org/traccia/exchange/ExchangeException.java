package org.traccia.exchange;

import java.util.Optional;
import java.util.function.UnaryOperator;

/** A refusal to import or export. Its message is for the user: it names the place and the cause. */
public final class ExchangeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Optional<UnaryOperator<TableOptions>> change;

    public ExchangeException(String message) {
        this(message, Optional.empty());
    }

    /** Takes a place such as "line.csv, cell C7", and one or more whole sentences. */
    public ExchangeException(String place, String cause) {
        this(place + ": " + cause);
    }

    private ExchangeException(String message, Optional<UnaryOperator<TableOptions>> change) {
        super(message);
        this.change = change;
    }

    /** The same refusal, with the change to the options that would most likely lift it. */
    public ExchangeException liftedBy(UnaryOperator<TableOptions> other) {
        return new ExchangeException(getMessage(), Optional.of(other));
    }

    /** The options to try instead of those that were refused. They are a guess, which the user must check. */
    public Optional<TableOptions> remedy(TableOptions refused) {
        return change.map(each -> each.apply(refused)).filter(other -> !other.equals(refused));
    }
}
