/**
 * The parts of maxbalance.v1.GainView, in their JSON form. view.proto says what the fields mean.
 *
 * @typedef {{ bins: number[], smallest: number, largest: number }} Counts
 * @typedef {{ low: number, high: number, before: Counts, after: Counts }} Histogram
 * @typedef {{ points: number[], worstLabel: string, worstOut: number, worstIn: number }} VertexPoints
 * @typedef {{ low: number, high: number, lines: number, before: VertexPoints, after: VertexPoints }} VertexScatter
 * @typedef {{ sizes?: Histogram, zeros: number, leadingRows: number, movedRows: number }} DiagonalChange
 * @typedef {{ label: string, rowBefore: number, columnBefore: number, rowAfter: number,
 *   columnAfter: number }} AccountChange
 * @typedef {{ tail: string, head: string, weight: number, transitTime: number, before: number,
 *   after: number }} ArcSlack
 * @typedef {{ histogram?: Histogram, negativeBefore: number, negativeAfter: number, tightest: ArcSlack[],
 *   critical: ArcSlack[], criticalGoesOn: boolean }} Slacks
 * @typedef {{ sizes?: Histogram, vertices?: VertexScatter, diagonal?: DiagonalChange, accounts: AccountChange[],
 *   slacks?: Slacks }} GainView
 */

export {};
