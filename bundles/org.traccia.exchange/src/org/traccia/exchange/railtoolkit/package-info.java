/** The rolling-stock and running-path files of railtoolkit, with the meaning that TrainRuns.jl gives them. */
package org.traccia.exchange.railtoolkit;
