/** Reads Graphviz's DOT files. */
@NullMarked
package org.maxbalance.internal.format.dot;

import org.jspecify.annotations.NullMarked;
