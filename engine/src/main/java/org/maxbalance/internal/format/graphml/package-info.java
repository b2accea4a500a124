/** Reads and writes GraphML files. */
@NullMarked
package org.maxbalance.internal.format.graphml;

import org.jspecify.annotations.NullMarked;
