/** One day of operation, from event to event. Times count from the first departure, so the clock changes nothing. */
package org.traccia.simulation.running;
