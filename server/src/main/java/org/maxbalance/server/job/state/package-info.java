/** Tracks the state of every job, as the data folder records it, and tells other threads and servers of each change. */
@NullMarked
package org.maxbalance.server.job.state;

import org.jspecify.annotations.NullMarked;
