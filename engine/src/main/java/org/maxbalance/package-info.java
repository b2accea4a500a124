/**
 * Max-balancing of weighted digraphs and similarity scaling of matrices. Start at {@link org.maxbalance.MaxBalance}.
 *
 * <p>Vertices count from 0. Every value type is immutable, and copies the arrays that it takes or gives.
 */
@NullMarked
package org.maxbalance;

import org.jspecify.annotations.NullMarked;
