/** Sends clients a job's iterations and changes of state, at each client's own speed. */
@NullMarked
package org.maxbalance.server.job.watching;

import org.jspecify.annotations.NullMarked;
