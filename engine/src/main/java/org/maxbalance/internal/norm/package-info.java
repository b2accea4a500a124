/** Balancing each row's P-norm against its column's. Not public API. */
@NullMarked
package org.maxbalance.internal.norm;

import org.jspecify.annotations.NullMarked;
