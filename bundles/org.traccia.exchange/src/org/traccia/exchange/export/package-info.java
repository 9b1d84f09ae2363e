/** Writes a model's timetables as CSV and the model itself as XMI, and names the files of any export. */
package org.traccia.exchange.export;
