/** Finds the tables in a sheet by their headings, and reads lines, arrivals and timetables from them. */
package org.traccia.exchange.table;
