package org.traccia.simulation;

/**
 * Time that one train lost through another, before any that it made up again.
 *
 * @param where the section for which it waited longest
 */
public record KnockOn(PlannedTrain train, PlannedTrain cause, String where, double seconds) {}
