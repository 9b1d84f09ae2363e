/**
 * Traffic on a railway: blocking times, headways, occupancy, saturation, and days of operation with delays. Values are
 * SI, and a time counts from the midnight at which the timetable begins. The packages below this one do the work.
 */
package org.traccia.simulation;
