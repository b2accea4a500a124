/** Measures the data folder, and removes what the operator's limits no longer keep. */
@NullMarked
package org.maxbalance.server.job.retention;

import org.jspecify.annotations.NullMarked;
