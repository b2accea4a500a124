/** Reads Pajek's networks. */
@NullMarked
package org.maxbalance.internal.format.pajek;

import org.jspecify.annotations.NullMarked;
