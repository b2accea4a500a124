/** Max-balances by lowering one level through all cycle means. Start at {@code Sweep}. */
@NullMarked
package org.maxbalance.internal.sweep;

import org.jspecify.annotations.NullMarked;
