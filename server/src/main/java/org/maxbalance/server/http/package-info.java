/** Serves the job service and the page over HTTP and WebSocket, behind the checks of token, origin and host. */
@NullMarked
package org.maxbalance.server.http;

import org.jspecify.annotations.NullMarked;
