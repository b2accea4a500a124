/** The job service: admission, the queue, workers, watchers and downloads. It knows no wire protocol. */
@NullMarked
package org.maxbalance.server.job;

import org.jspecify.annotations.NullMarked;
