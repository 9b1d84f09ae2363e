/** Plugs the language's services into the Generic Editor. */
package org.traccia.ui.editor;
