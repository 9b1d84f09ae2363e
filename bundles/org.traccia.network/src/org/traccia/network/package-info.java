/**
 * The track graph on which every study computes. Lines, loops, junctions and plain tracks expand to tracks with
 * sections, signals and places on them, and a way is a train's sequence of those tracks. Values are SI.
 */
package org.traccia.network;
