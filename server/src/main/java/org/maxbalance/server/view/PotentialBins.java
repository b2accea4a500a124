package org.maxbalance.server.view;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.maxbalance.v1.PotentialView;

/** Gathers the smallest and the largest potential of runs of positions. It reads those positions alone. */
final class PotentialBins {
    static final int MOST_BINS = 1000;

    private final List<DoubleSummaryStatistics> bins = new ArrayList<>();
    private final int step;

    private PotentialBins(int step) {
        this.step = step;
    }

    static PotentialView read(ViewFile file, Order order, int first, int step) throws IOException {
        int end = (int) Math.min(file.header().size(), first + (long) step * MOST_BINS);
        PotentialBins gathered = new PotentialBins(step);
        file.scanPotential(order, first, end, gathered::gather);
        PotentialView.Builder view = PotentialView.newBuilder().setFirst(first).setStep(step);
        gathered.bins.forEach(bin -> view.addLow(bin.getMin()).addHigh(bin.getMax()));
        if (step == 1) {
            for (int position = first; position < end; position++) {
                view.addLabels(file.label(file.vertexAt(order, position)));
            }
        }
        return view.build();
    }

    private void gather(ByteBuffer block) {
        while (block.hasRemaining()) {
            if (bins.isEmpty() || bins.get(bins.size() - 1).getCount() == step) {
                bins.add(new DoubleSummaryStatistics());
            }
            bins.get(bins.size() - 1).accept(block.getDouble());
        }
    }
}
