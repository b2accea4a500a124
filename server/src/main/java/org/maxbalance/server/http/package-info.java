/** The one port: its guards, the HTTP and WebSocket adapters of the job service, and the static page. */
@NullMarked
package org.maxbalance.server.http;

import org.jspecify.annotations.NullMarked;
