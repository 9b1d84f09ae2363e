/**
 * What a train must be granted on its way, and where it asks for each thing. Planning and running both use these
 * claims. Distances are those of the way.
 */
package org.traccia.simulation.signalling;
