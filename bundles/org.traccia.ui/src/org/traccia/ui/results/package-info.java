/** Computes studies as jobs, and shows their results or writes them as a report. */
package org.traccia.ui.results;
