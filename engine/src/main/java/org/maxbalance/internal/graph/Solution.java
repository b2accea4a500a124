package org.maxbalance.internal.graph;

/**
 * What a solver claims: that the potential balances every cut inside a component, as the contractions show.
 *
 * @param potential fixed only up to a constant in each component
 * @param scans how often the solver looked at an arc, a measure of work that does not depend on the machine
 */
@SuppressWarnings("ArrayRecordComponent") // Handed from stage to stage without copies, and never compared.
public record Solution(double[] potential, Components components, Contractions contractions, long scans) {}
