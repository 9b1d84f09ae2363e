/**
 * Puts times to the claims of unhindered trains: their blocking times, the tracks planned for them, and the conflicts,
 * headways and compressed times that follow.
 */
package org.traccia.simulation.blocking;
