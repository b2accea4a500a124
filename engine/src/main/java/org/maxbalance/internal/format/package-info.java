/** The list of formats, and the one place that tells which of them a file has. */
@NullMarked
package org.maxbalance.internal.format;

import org.jspecify.annotations.NullMarked;
