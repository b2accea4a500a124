/** Delimited text and workbooks. Both become a grid of cells, which holds a matrix or an edge list. */
@NullMarked
package org.maxbalance.internal.format.table;

import org.jspecify.annotations.NullMarked;
