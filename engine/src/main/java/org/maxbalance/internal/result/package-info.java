/** Turns a solver's potential and contractions into the values that a caller gets. */
@NullMarked
package org.maxbalance.internal.result;

import org.jspecify.annotations.NullMarked;
