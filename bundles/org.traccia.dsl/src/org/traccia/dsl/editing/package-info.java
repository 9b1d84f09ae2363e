/** Small edits to the text of a model, which leave its comments and its layout alone. */
package org.traccia.dsl.editing;
