/** Joins the parts of the job service, for gRPC, HTTP and WebSocket to call. */
@NullMarked
package org.maxbalance.server.service;

import org.jspecify.annotations.NullMarked;
