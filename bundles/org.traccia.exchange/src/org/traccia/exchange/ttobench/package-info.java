/** The tracks and trains of TTOBench, a benchmark for the optimisation of train trajectories. */
package org.traccia.exchange.ttobench;
