/** Reads and writes Matrix Market files. */
@NullMarked
package org.maxbalance.internal.format.matrixmarket;

import org.jspecify.annotations.NullMarked;
