/** Stores the sweep's arrays, lists and heaps in layouts that cause few cache misses. */
@NullMarked
package org.maxbalance.internal.sweep.storage;

import org.jspecify.annotations.NullMarked;
