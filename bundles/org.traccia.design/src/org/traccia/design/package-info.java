/** The Sirius viewpoint. It compiles without Sirius, which it reaches by name where it must. */
package org.traccia.design;
