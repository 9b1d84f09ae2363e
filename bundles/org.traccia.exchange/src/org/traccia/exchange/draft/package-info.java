/** The model that the readers fill in, whatever their format, and its way to text. */
package org.traccia.exchange.draft;
