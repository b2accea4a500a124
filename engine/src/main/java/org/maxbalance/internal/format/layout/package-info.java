/** Finds the matrix or the edge list in a grid, and accounts for every cell. */
@NullMarked
package org.maxbalance.internal.format.layout;

import org.jspecify.annotations.NullMarked;
