/** Results that belong to a spot on a line or to a train, in the shape that diagrams and editors want. */
package org.traccia.analysis.along;
