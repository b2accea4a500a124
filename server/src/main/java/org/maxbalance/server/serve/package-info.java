/** Starts a server from its flags, and stops it in order. */
@NullMarked
package org.maxbalance.server.serve;

import org.jspecify.annotations.NullMarked;
