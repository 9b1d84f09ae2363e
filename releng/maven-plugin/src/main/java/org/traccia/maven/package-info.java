/** The goals {@code traccia:check} and {@code traccia:report}. They run the command line within Maven's JVM. */
package org.traccia.maven;
