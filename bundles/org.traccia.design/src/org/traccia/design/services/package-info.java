/** What the viewpoint's expressions call. Each service finds its element in the language's reading, and hands the work on. */
package org.traccia.design.services;
