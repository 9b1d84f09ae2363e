package org.traccia.dsl.ide.completion;

/**
 * Something that may be written.
 *
 * @param kind one of the kinds of {@link ContentAssistEntry}
 * @param text may hold fields to fill in, as {@code ${default}}, if it is a template
 */
record Offer(String kind, String label, String text, String detail, String help) {
    static Offer plain(String kind, String text, String detail, String help) {
        return new Offer(kind, text, text, detail, help);
    }
}
