/** Splits delimited text, printouts and workbooks into cells, without deciding what they mean. */
@NullMarked
package org.maxbalance.internal.format.grid;

import org.jspecify.annotations.NullMarked;
