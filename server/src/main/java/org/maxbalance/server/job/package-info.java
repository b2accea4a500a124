/**
 * Holds what the parts of the job service share: limits, errors, the log, the memory budget and the reading of inputs.
 */
@NullMarked
package org.maxbalance.server.job;

import org.jspecify.annotations.NullMarked;
