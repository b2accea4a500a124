/** Builds a problem from the vertices, edges and attributes that a graph file lists. */
@NullMarked
package org.maxbalance.internal.format.graph;

import org.jspecify.annotations.NullMarked;
