/** Serves the job service over gRPC and gRPC-Web. */
@NullMarked
package org.maxbalance.server.grpc;

import org.jspecify.annotations.NullMarked;
