/** Decides when other options would serve a caller better. */
@NullMarked
package org.maxbalance.internal.advice;

import org.jspecify.annotations.NullMarked;
