/** The client behind {@code --server}. */
@NullMarked
package org.maxbalance.server.remote;

import org.jspecify.annotations.NullMarked;
