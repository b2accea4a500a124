/** The sweep's containers, laid out to spare waits for memory. Not public API. */
@NullMarked
package org.maxbalance.internal.sweep.storage;

import org.jspecify.annotations.NullMarked;
