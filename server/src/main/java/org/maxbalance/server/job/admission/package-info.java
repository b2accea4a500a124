/** Receives uploads, and turns those that the limits allow into jobs. */
@NullMarked
package org.maxbalance.server.job.admission;

import org.jspecify.annotations.NullMarked;
