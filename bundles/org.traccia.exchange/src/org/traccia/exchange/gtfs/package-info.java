/** Reads one day of a GTFS feed, as the arrivals at a station or as a corridor with its timetable. */
package org.traccia.exchange.gtfs;
