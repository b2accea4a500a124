/** Runs one task, stage by stage, from a problem to a certified result. Start at {@code BalanceRun}. */
@NullMarked
package org.maxbalance.internal.run;

import org.jspecify.annotations.NullMarked;
