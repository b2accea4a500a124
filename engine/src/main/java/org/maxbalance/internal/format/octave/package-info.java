/** Reads Octave's text files. */
@NullMarked
package org.maxbalance.internal.format.octave;

import org.jspecify.annotations.NullMarked;
