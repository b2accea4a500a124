/** Holds graphs, their strong components and their contractions in primitive arrays, for all algorithms. */
@NullMarked
package org.maxbalance.internal.graph;

import org.jspecify.annotations.NullMarked;
