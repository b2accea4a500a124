/** Reads and writes NumPy's arrays and archives, and SciPy's sparse matrices. */
@NullMarked
package org.maxbalance.internal.format.numpy;

import org.jspecify.annotations.NullMarked;
