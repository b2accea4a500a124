/** Short cuts for when events one by one take too much work, and the rules that call for them. Not public API. */
@NullMarked
package org.maxbalance.internal.sweep.fallback;

import org.jspecify.annotations.NullMarked;
