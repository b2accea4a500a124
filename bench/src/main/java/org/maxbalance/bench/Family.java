package org.maxbalance.bench;

import java.util.Locale;
import java.util.SplittableRandom;
import org.maxbalance.Problem;
import org.maxbalance.Problem.Kind;

/** Generated inputs, each a function of its size and a seed. All but the dense matrix list their arcs by tail. */
enum Family {
    /** Five arcs out of each vertex: one along a ring, and four to anywhere. */
    RANDOM((out, tail) -> out.scatter(tail, head -> out.uniform(10))),
    /** The same, with small weights hidden under a large diagonal scaling. */
    SKEWED((out, tail) -> out.scatter(tail, head -> out.uniform(1) + 50 * (Draft.noise(tail) - Draft.noise(head)))),
    /** The same, with only ten different weights. */
    INTEGER((out, tail) -> out.scatter(tail, head -> out.random.nextInt(10))),
    /** Most arcs lead to a few vertices. */
    HUBS((out, tail) -> {
        out.arc(tail, (tail + 1) % out.size, out.normal());
        for (int arc = 0; arc < 4; arc++) {
            double share = out.random.nextDouble();
            out.arc(tail, (int) (out.size * share * share * share), out.normal());
        }
    }),
    CUBE((out, tail) -> out.lattice(tail, 3, head -> out.uniform(10))),
    GRID((out, tail) -> out.lattice(tail, 2, head -> out.uniform(10))),
    /** A grid whose arcs are heavy one way and light the other, as in convection. */
    DRIFT((out, tail) -> out.lattice(tail, 2, head -> Math.signum(head - tail) + out.uniform(0.01))),
    /** The same without noise, so that all cycles tie. */
    STENCIL((out, tail) -> out.lattice(tail, 2, head -> Math.signum(head - tail))),
    PATH((out, tail) -> out.lattice(tail, 1, head -> Math.signum(head - tail) + out.uniform(0.1))),
    RING((out, tail) -> out.arc(tail, (tail + 1) % out.size, out.uniform(1))),
    /** One diagonal below and four above, so that the potential needs a slope. */
    BAND((out, tail) -> {
        for (int head = Math.max(0, tail - 1); head < Math.min(out.size, tail + 5); head++) {
            out.arc(tail, head, out.normal());
        }
    }),
    /** A grid whose weights vary slowly, with a drift that no potential cancels. */
    SMOOTH((out, tail) -> out.lattice(tail, 2, head -> {
        double side = Math.sqrt(out.size);
        double x = (tail % side + head % side) / (2 * side);
        double y = (tail + head) / (2.0 * out.size);
        return StrictMath.sin(3 * x) * StrictMath.cos(5 * y) + Math.signum(head - tail) * x * y;
    })),
    /** A ring with short cuts along half of it: the best cycle is long, and changes often as the level falls. */
    CHORDS((out, tail) -> {
        out.arc(tail, (tail + 1) % out.size, out.uniform(1));
        if (tail < out.size / 2) {
            out.arc(tail, (tail + 2) % out.size, out.uniform(1));
        }
    }),
    VORTEX(Simulations::vortex),
    GENES(Simulations::genes),
    EPIDEMIC(Simulations::epidemic),
    PENDULUM(Simulations::pendulum),
    AQUIFER(Simulations::aquifer),
    PREDATORS(Simulations::predators),
    DIODE(Simulations::diode),
    /** A full, badly scaled matrix, with 16 entries for each of the vertices asked for. */
    DENSE((out, row) -> {
        for (int column = 0; column < out.size; column++) {
            double scale = StrictMath.exp(out.normal() + 25 * (Draft.noise(row) - Draft.noise(column)));
            out.arc(row, column, out.normal() * scale);
        }
    });

    @SuppressWarnings("ImmutableEnumChecker") // The rules are lambdas without state.
    private final Rule rule;

    private interface Rule {
        void addArcs(Draft out, int tail);
    }

    Family(Rule rule) {
        this.rule = rule;
    }

    Problem generate(int vertices, long seed) {
        Draft draft = switch (this) {
            case DENSE -> new Draft(Kind.MATRIX, 4 * Draft.side(vertices, 2), new SplittableRandom(seed));
            default -> new Draft(Kind.GRAPH, vertices, new SplittableRandom(seed));
        };
        for (int tail = 0; tail < draft.size; tail++) {
            rule.addArcs(draft, tail);
        }
        return draft.build();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
