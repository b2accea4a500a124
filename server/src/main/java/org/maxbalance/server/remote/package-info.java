/** Runs a task on a server over gRPC, for {@code --server}. */
@NullMarked
package org.maxbalance.server.remote;

import org.jspecify.annotations.NullMarked;
