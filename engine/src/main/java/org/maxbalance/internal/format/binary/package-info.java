/** The arrays that NumPy, SciPy and MATLAB save. */
@NullMarked
package org.maxbalance.internal.format.binary;

import org.jspecify.annotations.NullMarked;
