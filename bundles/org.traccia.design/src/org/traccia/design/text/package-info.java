/**
 * A .rail file as a model that Sirius can hold. The text stays the master: a tool edits it, and the model follows.
 */
package org.traccia.design.text;
