/** Finds the heaviest perfect matching of a sparse matrix's rows and columns. */
@NullMarked
package org.maxbalance.internal.matching;

import org.jspecify.annotations.NullMarked;
