/** Guesses at the potential, from which the sweep has little left to do. Not public API. */
@NullMarked
package org.maxbalance.internal.sweep.start;

import org.jspecify.annotations.NullMarked;
