/** Checks an answer on all cuts at once, without using any solver. */
@NullMarked
package org.maxbalance.internal.check;

import org.jspecify.annotations.NullMarked;
