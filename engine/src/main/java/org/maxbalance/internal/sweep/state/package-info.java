/** What the sweep knows at a level: clusters, their arcs, the basic arcs and the coming events. Not public API. */
@NullMarked
package org.maxbalance.internal.sweep.state;

import org.jspecify.annotations.NullMarked;
