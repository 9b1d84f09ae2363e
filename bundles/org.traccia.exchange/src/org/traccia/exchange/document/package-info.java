/** YAML and JSON documents as one kind of tree, in which every value knows its place in the file. */
package org.traccia.exchange.document;
