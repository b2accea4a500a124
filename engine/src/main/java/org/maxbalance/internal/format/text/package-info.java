/** Decodes and prints the lines, numbers and names of the text formats. */
@NullMarked
package org.maxbalance.internal.format.text;

import org.jspecify.annotations.NullMarked;
