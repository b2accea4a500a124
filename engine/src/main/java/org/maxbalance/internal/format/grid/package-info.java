/** Cells from delimited text, printouts and workbooks, with no opinion on their meaning. */
@NullMarked
package org.maxbalance.internal.format.grid;

import org.jspecify.annotations.NullMarked;
