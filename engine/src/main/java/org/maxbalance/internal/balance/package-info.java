/** Moves a max-balancing potential on to meet bounds on the arcs, between components or for mild scaling. */
@NullMarked
package org.maxbalance.internal.balance;

import org.jspecify.annotations.NullMarked;
