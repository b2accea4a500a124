/** Reads and writes DIMACS arc lists. */
@NullMarked
package org.maxbalance.internal.format.dimacs;

import org.jspecify.annotations.NullMarked;
