/** The formats whose content is a grid: delimited text and workbooks. */
@NullMarked
package org.maxbalance.internal.format.table;

import org.jspecify.annotations.NullMarked;
