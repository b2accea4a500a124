/** The fast method: one level falls through all cycle means. Start at {@code Sweep}. Not public API. */
@NullMarked
package org.maxbalance.internal.sweep;

import org.jspecify.annotations.NullMarked;
