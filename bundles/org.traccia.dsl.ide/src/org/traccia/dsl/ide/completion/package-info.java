/** Offers what may be written at a position, and only that. */
package org.traccia.dsl.ide.completion;
