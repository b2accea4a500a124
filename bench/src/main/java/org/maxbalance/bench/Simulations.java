package org.maxbalance.bench;

/**
 * Matrices from simulations on a square grid, as the logarithms of their entries. The sweep was not tuned on
 * {@link #epidemic}, {@link #predators} or {@link #diode}, which show how it does on kinds that it has not met.
 */
final class Simulations {
    /** The rate from a grid point to a neighbour, with both as shares of the side. A rate of zero is no arc. */
    private interface Rate {
        double of(double x, double y, int right, int up);
    }

    private static final int[][] AXES = {{0, -1}, {-1, 0}, {1, 0}, {0, 1}};

    private Simulations() {}

    /** Upwind convection and diffusion in one large eddy. */
    static void vortex(Draft out, int tail) {
        stencil(out, tail, AXES, (x, y, right, up) -> {
            double flow = right * StrictMath.sin(Math.PI * x) * StrictMath.cos(Math.PI * y)
                    - up * StrictMath.cos(Math.PI * x) * StrictMath.sin(Math.PI * y);
            return 1 + Math.max(0, 6 * flow);
        });
    }

    /** The master equation of two proteins, each of which slows the making of the other. */
    static void genes(Draft out, int tail) {
        stencil(out, tail, AXES, (x, y, right, up) -> {
            double own = right != 0 ? x : y;
            double other = right != 0 ? y : x;
            return right + up > 0 ? (right != 0 ? 0.65 : 0.75) / (1 + 20 * other * other) : own;
        });
    }

    /** The master equation of an epidemic with births and deaths, in the numbers of the susceptible and the infected. */
    static void epidemic(Draft out, int tail) {
        int[][] steps = {{0, -1}, {-1, 0}, {1, 0}, {-1, 1}};
        stencil(out, tail, steps, (x, y, right, up) -> up > 0 ? 3 * x * y : up < 0 ? y : right > 0 ? 0.4 : 0.4 * x);
    }

    /** Kramers' equation for a damped pendulum: transport in the angle, and drift and diffusion in the speed. */
    static void pendulum(Draft out, int tail) {
        stencil(out, tail, AXES, (x, y, right, up) -> {
            double speed = 4 * y - 2.01;
            double force = StrictMath.sin(2 * Math.PI * x) - 0.3 * speed;
            return right != 0 ? Math.max(0, right * speed) : 0.5 + Math.max(0, up * force);
        });
    }

    /** A solute that is carried along winding layers, whose permeabilities differ a thousandfold. */
    static void aquifer(Draft out, int tail) {
        stencil(out, tail, AXES, (x, y, right, up) -> {
            int layer = (int) (24 * y + 2 * StrictMath.sin(7 * x) + 2);
            double permeability = StrictMath.pow(10, 1.5 * Draft.noise(layer)) * StrictMath.exp(0.2 * out.normal());
            return 0.05 + permeability * (right > 0 ? 1 : 0.1);
        });
    }

    /** The master equation of prey that compete for food, and of the predators that eat them. */
    static void predators(Draft out, int tail) {
        int[][] steps = {{0, -1}, {-1, 0}, {1, 0}, {-1, 1}};
        stencil(
                out,
                tail,
                steps,
                (x, y, right, up) -> up > 0 ? 2 * x * y : up < 0 ? 0.8 * y : right > 0 ? x : x * x / 2);
    }

    /** Electrons that drift and diffuse across a curved junction in a magnetic field, by Scharfetter and Gummel's fluxes. */
    static void diode(Draft out, int tail) {
        stencil(out, tail, AXES, (x, y, right, up) -> {
            double radius = StrictMath.hypot(x, y);
            double field = 0.1 + 3 / StrictMath.cosh(20 * (radius - 0.6));
            double drop = field * (right * (x - 0.2 * y) + up * (y + 0.2 * x)) / radius;
            return drop == 0 ? 1 : drop / StrictMath.expm1(drop);
        });
    }

    private static void stencil(Draft out, int tail, int[][] steps, Rate rate) {
        int side = (int) Math.ceil(Math.sqrt(out.size));
        int column = tail % side;
        int row = tail / side;
        for (int[] step : steps) {
            int head = tail + step[0] + side * step[1];
            if (column + step[0] >= 0 && column + step[0] < side && head >= 0 && head < out.size) {
                double value = rate.of((column + 0.5) / side, (row + 0.5) / side, step[0], step[1]);
                if (value > 0) {
                    out.arc(tail, head, StrictMath.log(value));
                }
            }
        }
    }
}
