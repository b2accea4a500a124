/** Implements the command line: it parses the flags, runs a task, and writes the files and the report. */
@NullMarked
package org.maxbalance.server.cli;

import org.jspecify.annotations.NullMarked;
