/** Gives queued jobs to workers, and runs them. */
@NullMarked
package org.maxbalance.server.job.running;

import org.jspecify.annotations.NullMarked;
