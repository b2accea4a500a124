package org.maxbalance.internal.format.layout;

import java.util.List;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.FileStyle;

/** A problem that was read from a grid, with what it takes to write it in the same way. */
public record Table(Problem problem, FileStyle.Layout layout, List<String> headings, boolean decimalComma) {}
