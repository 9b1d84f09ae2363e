/** The line diagram in a window: its canvas, its palette, and the gestures that edit the text. */
package org.traccia.ui.line;
