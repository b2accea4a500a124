/** Shortest paths. Not public API. */
@NullMarked
package org.maxbalance.internal.paths;

import org.jspecify.annotations.NullMarked;
