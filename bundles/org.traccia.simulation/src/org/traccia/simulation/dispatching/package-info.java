/**
 * Says which train gets what it asks for: when the track is free, in whose turn, and only if every train can still get
 * out afterwards. Times count from the first departure.
 */
package org.traccia.simulation.dispatching;
