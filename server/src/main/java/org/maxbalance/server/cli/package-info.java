/** The command line: flags in, files and a report out. */
@NullMarked
package org.maxbalance.server.cli;

import org.jspecify.annotations.NullMarked;
