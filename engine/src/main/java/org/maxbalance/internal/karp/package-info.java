/** Max-balances by Schneider and Schneider's algorithm, which repeats Karp's search for the best cycle mean. */
@NullMarked
package org.maxbalance.internal.karp;

import org.jspecify.annotations.NullMarked;
