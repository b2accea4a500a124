/** Puts a server together from its flags, and takes it down in order. */
@NullMarked
package org.maxbalance.server.serve;

import org.jspecify.annotations.NullMarked;
