/** Keeps a model up to date with each open document, off the UI thread, and carries edits and problems back. */
package org.traccia.ui.model;
