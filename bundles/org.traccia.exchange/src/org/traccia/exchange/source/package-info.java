/** Opens users' files and archives, within the limits on their size. */
package org.traccia.exchange.source;
