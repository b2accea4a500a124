/** Holds a problem and its settings, and turns them into the weights that the algorithms see. */
@NullMarked
package org.maxbalance.internal.problem;

import org.jspecify.annotations.NullMarked;
