/** Finds paths for more trains between those that have their times, by following all the times at which one could run. */
package org.traccia.simulation.saturation;
