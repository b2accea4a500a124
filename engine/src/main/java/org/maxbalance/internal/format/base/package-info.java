/** What every format builds on: the bytes, the settings and limits of a read, and the form to write back. */
@NullMarked
package org.maxbalance.internal.format.base;

import org.jspecify.annotations.NullMarked;
