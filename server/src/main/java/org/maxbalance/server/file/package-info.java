/** Replaces a file in one step, so that no reader sees half of it. */
@NullMarked
package org.maxbalance.server.file;

import org.jspecify.annotations.NullMarked;
