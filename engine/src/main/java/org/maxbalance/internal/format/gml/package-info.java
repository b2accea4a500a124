/** Reads GML files. */
@NullMarked
package org.maxbalance.internal.format.gml;

import org.jspecify.annotations.NullMarked;
