package org.traccia.analysis.along;

import java.util.OptionalDouble;

/**
 * What one method finds for one section, in one direction.
 *
 * @param trainsPerDay the practical capacity
 * @param usage the share of it that the traffic takes, unless the traffic is given in shares
 * @param critical whether this section sets the method's figure for the whole study
 */
public record SectionCapacity(
        Method method, String from, String to, double trainsPerDay, OptionalDouble usage, boolean critical) {
    /** The most cautious method of a study is the one whose critical section its answer names. */
    public record Method(String name, String title, boolean mostCautious) {}
}
