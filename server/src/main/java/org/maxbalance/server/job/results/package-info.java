/** Serves a job's results: its arrays, and the files that are derived from them. */
@NullMarked
package org.maxbalance.server.job.results;

import org.jspecify.annotations.NullMarked;
