/** All that calls Sirius itself. It does so by reflection, so that the default build needs no Sirius. */
package org.traccia.design.sirius;
