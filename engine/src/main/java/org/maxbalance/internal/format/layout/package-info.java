/** Finds the matrix or the edge list among the cells of a grid, and gives every cell a role. */
@NullMarked
package org.maxbalance.internal.format.layout;

import org.jspecify.annotations.NullMarked;
