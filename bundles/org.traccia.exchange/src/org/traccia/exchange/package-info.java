/** Other tools' formats and users' tables, in and out. {@link org.traccia.exchange.Importer} is the way in. */
package org.traccia.exchange;
