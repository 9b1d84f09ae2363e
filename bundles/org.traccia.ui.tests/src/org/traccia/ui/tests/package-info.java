/** Tests that use the workbench as a person would, with real mouse and key events. */
package org.traccia.ui.tests;
