/** Benchmarks, each run by {@code bench/run CLASS}. */
@NullMarked
package org.maxbalance.bench;

import org.jspecify.annotations.NullMarked;
