/**
 * Reads and writes the data folder, which is the only durable record of jobs. Every method blocks. docs/server.md gives
 * the layout.
 */
@NullMarked
package org.maxbalance.server.store;

import org.jspecify.annotations.NullMarked;
