/**
 * Max-balances weighted digraphs, and scales square matrices by a diagonal similarity. Start at {@link
 * org.maxbalance.MaxBalance}.
 *
 * <p>These conventions hold for every type here.
 *
 * <ul>
 *   <li>Vertices and entries count from 0. In a cost, n is the number of vertices and m the number of entries. A method
 *       that states no cost takes constant time.
 *   <li>Weights, means and potentials are in <em>additive units</em>: a graph's own, or for a matrix the natural
 *       logarithms of absolute values.
 *   <li>Problems, options and results are immutable, and copy the arrays that they take or give.
 *   <li>No argument may be null, and no method returns null.
 *   <li>The text of {@code toString} is for people, and may change.
 * </ul>
 */
@NullMarked
package org.maxbalance;

import org.jspecify.annotations.NullMarked;
