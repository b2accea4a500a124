/** Balances each row's P-norm against its column's. */
@NullMarked
package org.maxbalance.internal.norm;

import org.jspecify.annotations.NullMarked;
