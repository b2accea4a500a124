/** The heaviest perfect matching of a sparse matrix's rows and columns. Not public API. */
@NullMarked
package org.maxbalance.internal.matching;

import org.jspecify.annotations.NullMarked;
