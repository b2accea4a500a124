/** Unpacks compressed files and archives, down to the file that they hold. */
@NullMarked
package org.maxbalance.internal.format.archive;

import org.jspecify.annotations.NullMarked;
