/** Orders the coming events: the next few thousand exactly, and the others by upper bounds on their times. */
@NullMarked
package org.maxbalance.internal.sweep.queue;

import org.jspecify.annotations.NullMarked;
