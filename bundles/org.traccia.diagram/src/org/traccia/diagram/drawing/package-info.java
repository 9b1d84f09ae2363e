/** The line diagram to scale: how it is drawn on any surface, and what a pointer finds and drags in it. */
package org.traccia.diagram.drawing;
