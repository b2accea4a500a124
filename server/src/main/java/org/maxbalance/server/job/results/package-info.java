/** Gives out what a job has made: its arrays, and files that are derived from them. */
@NullMarked
package org.maxbalance.server.job.results;

import org.jspecify.annotations.NullMarked;
