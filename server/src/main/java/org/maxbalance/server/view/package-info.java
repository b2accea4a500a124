/**
 * Computes the data that the page draws, in a size that does not grow with the job: tiles of maxima, the potential in
 * bins, labels, and what was gained. A running job is drawn from its worker's memory. For a job that succeeded, the
 * first request writes one file beside the result, and every request is answered from that file.
 */
@NullMarked
package org.maxbalance.server.view;

import org.jspecify.annotations.NullMarked;
