/** The language services, offered to any editor through the Language Server Protocol. */
package org.traccia.dsl.ide.server;
