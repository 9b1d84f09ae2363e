/** Arranges the tracks of a graph as a schematic plan: what lies before what, and what beside what. */
package org.traccia.analysis.plan;
