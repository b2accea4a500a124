/** The gRPC adapter of the job service. */
@NullMarked
package org.maxbalance.server.grpc;

import org.jspecify.annotations.NullMarked;
