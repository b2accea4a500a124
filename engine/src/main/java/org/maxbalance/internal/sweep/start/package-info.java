/** Guesses an initial potential, from which the sweep has little left to do. */
@NullMarked
package org.maxbalance.internal.sweep.start;

import org.jspecify.annotations.NullMarked;
