/** Computes logarithms, exponentials and sums with the same bits on every machine. */
@NullMarked
package org.maxbalance.internal.numeric;

import org.jspecify.annotations.NullMarked;
