/** Users' tables and other tools' formats, in by the {@code Importer} and out by the {@code Exporter}. */
package org.traccia.exchange;
