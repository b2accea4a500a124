/** Writes tables of vertices or iterations in the format that a file's name asks for. */
@NullMarked
package org.maxbalance.server.table;

import org.jspecify.annotations.NullMarked;
