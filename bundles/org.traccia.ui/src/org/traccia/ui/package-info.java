/** The workbench. This package holds what all its parts share. */
package org.traccia.ui;
