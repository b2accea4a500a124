/**
 * The one path from an input and its options to a summary, events and output files. The command line and the service's
 * workers both take it, so they write the same bytes.
 */
@NullMarked
package org.maxbalance.server.task;

import org.jspecify.annotations.NullMarked;
