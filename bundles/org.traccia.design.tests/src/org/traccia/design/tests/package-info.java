/** Tests of the viewpoint in real Sirius. */
package org.traccia.design.tests;
