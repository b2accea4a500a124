/**
 * Runs a task on an input, and writes its summary, events and output files. The command line and the service's workers
 * both use this package, so they write the same bytes.
 */
@NullMarked
package org.maxbalance.server.task;

import org.jspecify.annotations.NullMarked;
