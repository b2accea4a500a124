/** What every format builds on: the bytes, the settings and limits of a read, and its result. */
@NullMarked
package org.maxbalance.internal.format.core;

import org.jspecify.annotations.NullMarked;
