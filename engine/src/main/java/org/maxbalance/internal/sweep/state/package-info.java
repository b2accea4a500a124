/** Holds the sweep's state at the current level: the clusters, their arcs, and the coming events. */
@NullMarked
package org.maxbalance.internal.sweep.state;

import org.jspecify.annotations.NullMarked;
