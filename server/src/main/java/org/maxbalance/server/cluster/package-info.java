/** Lets several servers share one data folder's jobs, on Hazelcast. */
@NullMarked
package org.maxbalance.server.cluster;

import org.jspecify.annotations.NullMarked;
