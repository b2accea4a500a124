/** Reads and writes MATLAB's MAT files. */
@NullMarked
package org.maxbalance.internal.format.mat;

import org.jspecify.annotations.NullMarked;
