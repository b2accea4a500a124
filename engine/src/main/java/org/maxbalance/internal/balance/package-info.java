/** From arcs to a certified potential, by either method. Not public API. */
@NullMarked
package org.maxbalance.internal.balance;

import org.jspecify.annotations.NullMarked;
