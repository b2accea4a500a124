/** Defines what every format builds on: the source of the bytes, and the settings, limits and report of a read. */
@NullMarked
package org.maxbalance.internal.format.core;

import org.jspecify.annotations.NullMarked;
