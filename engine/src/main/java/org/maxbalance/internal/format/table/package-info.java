/** Reads and writes the formats that are made of cells: delimited text and workbooks. */
@NullMarked
package org.maxbalance.internal.format.table;

import org.jspecify.annotations.NullMarked;
