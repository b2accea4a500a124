/** Checks of all cuts at once, independent of the solvers. Not public API. */
@NullMarked
package org.maxbalance.internal.check;

import org.jspecify.annotations.NullMarked;
