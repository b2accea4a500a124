/** The paper's method, as written. Not public API. */
@NullMarked
package org.maxbalance.internal.karp;

import org.jspecify.annotations.NullMarked;
