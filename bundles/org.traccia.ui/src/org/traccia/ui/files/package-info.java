/** Keeps open texts and their files together, so that neither side's changes are lost when the two disagree. */
package org.traccia.ui.files;
