/** Reads the networks and trip tables of the TNTP format. */
@NullMarked
package org.maxbalance.internal.format.tntp;

import org.jspecify.annotations.NullMarked;
