/** Finds shortest paths by Dijkstra's method, and from them max-plus eigenvectors. */
@NullMarked
package org.maxbalance.internal.paths;

import org.jspecify.annotations.NullMarked;
