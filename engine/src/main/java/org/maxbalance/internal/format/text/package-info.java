/** Line-oriented formats: Matrix Market, DIMACS and Harwell-Boeing. */
@NullMarked
package org.maxbalance.internal.format.text;

import org.jspecify.annotations.NullMarked;
