/** The state of every job, as the data folder has it, and how other threads and servers learn of a change. */
@NullMarked
package org.maxbalance.server.job.state;

import org.jspecify.annotations.NullMarked;
