/** Reads and writes the files that hold matrices and graphs. Start at {@link org.maxbalance.io.ProblemFile}. */
@NullMarked
package org.maxbalance.io;

import org.jspecify.annotations.NullMarked;
