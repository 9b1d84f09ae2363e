/** The ways to a first model: the welcome page, the examples, the wizards, and a folder named at the start. */
package org.traccia.ui.start;
