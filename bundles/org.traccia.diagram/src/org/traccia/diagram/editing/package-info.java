/** What each gesture in a diagram does to the text. An edit that would leave an error is refused. */
package org.traccia.diagram.editing;
