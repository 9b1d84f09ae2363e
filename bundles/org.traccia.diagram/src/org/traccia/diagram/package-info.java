/** What a diagram of a line shows: its parts, and what the studies find along it. No toolkit is used here. */
package org.traccia.diagram;
