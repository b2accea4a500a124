/** Graphs on primitive arrays, and what every algorithm on them shares. Not public API. */
@NullMarked
package org.maxbalance.internal.graph;

import org.jspecify.annotations.NullMarked;
