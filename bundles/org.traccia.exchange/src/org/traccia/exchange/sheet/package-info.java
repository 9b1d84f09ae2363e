/** Grids of cells, from delimited text or from an XLSX workbook. What the cells mean is not known here. */
package org.traccia.exchange.sheet;
