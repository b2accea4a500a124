package org.maxbalance.internal.format.core;

import org.maxbalance.Problem;

/** All that a read found: the problem, how the file was written, and what became of its content. */
public record ReadResult(Problem problem, FileStyle style, ReadReport report) {}
