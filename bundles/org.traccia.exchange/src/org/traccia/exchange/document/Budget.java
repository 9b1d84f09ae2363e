package org.traccia.exchange.document;

import org.traccia.core.Limits;
import org.traccia.exchange.ExchangeException;

/** Stops a document that is too deep or too large, however few bytes say so. */
final class Budget {
    private long values;

    long spent() {
        return values;
    }

    void spend(long count, int depth, String place) {
        values += count;
        if (depth > Limits.DOCUMENT_DEPTH) {
            throw new ExchangeException(
                    place, "Values are nested deeper than the limit of " + Limits.DOCUMENT_DEPTH + ".");
        }
        if (values > Limits.SOURCE_VALUES) {
            throw new ExchangeException(
                    place,
                    "With its aliases expanded, the document has more values than the limit of " + Limits.SOURCE_VALUES
                            + ".");
        }
    }
}
