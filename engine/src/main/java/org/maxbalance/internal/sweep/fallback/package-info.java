/** Takes over from the sweep when handling its events one by one costs too much work. */
@NullMarked
package org.maxbalance.internal.sweep.fallback;

import org.jspecify.annotations.NullMarked;
