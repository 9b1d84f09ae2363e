/** Brings users' tables and other tools' formats into a model, and takes a model out again. */
package org.traccia.exchange;
