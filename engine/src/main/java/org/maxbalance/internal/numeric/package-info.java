/** Arithmetic that gives the same bits on every machine. Not public API. */
@NullMarked
package org.maxbalance.internal.numeric;

import org.jspecify.annotations.NullMarked;
