/** Detects the format of a file, and hands the file to its reader or writer. */
@NullMarked
package org.maxbalance.internal.format;

import org.jspecify.annotations.NullMarked;
