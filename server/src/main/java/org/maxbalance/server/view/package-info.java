/**
 * Pictures of a finished job that stay small however large the job is: tiles of maxima, the potential in bins, and
 * labels. The first request writes one file beside the job's result, and every request is answered from that file.
 */
@NullMarked
package org.maxbalance.server.view;

import org.jspecify.annotations.NullMarked;
