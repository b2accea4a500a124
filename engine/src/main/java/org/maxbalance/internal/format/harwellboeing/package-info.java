/** Reads Harwell-Boeing and Rutherford-Boeing files. */
@NullMarked
package org.maxbalance.internal.format.harwellboeing;

import org.jspecify.annotations.NullMarked;
