/** What the formats of graphs with attributes share: vertices, edges, and the choice of the weights. */
@NullMarked
package org.maxbalance.internal.format.graph;

import org.jspecify.annotations.NullMarked;
