package sapwalk.gui.internal.layout;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Polishes the layout of a small network by simulated annealing. Forces know nothing of what misleads the eye: links
 * that cross, and above all a link that runs through a node it does not join.
 */
final class AnnealingLayout {
    private static final int MAX_NODES = 120;
    private static final int MAX_LINKS = 200;
    private static final int MOVES = 40_000;

    // What each fault costs. Distances are in units of the spacing, the side of one node's share of the area.
    private static final double CROSSING = 0.5;
    private static final double LINK_THROUGH_NODE = 12;
    private static final double CLEARANCE = 0.3;
    private static final double CROWDING = 0.8;
    private static final double POSITIVE_LENGTH = 0.45;
    private static final double NEGATIVE_LENGTH = 0.15;

    private final DrawnGraph graph;
    private final double width;
    private final double height;
    private final double[] xs;
    private final double[] ys;

    AnnealingLayout(DrawnGraph graph, Positions draft) {
        this.graph = graph;
        int size = graph.linkedSize();
        height = Math.sqrt(size / Positions.ASPECT);
        width = height * Positions.ASPECT;
        xs = IntStream.range(0, size).mapToDouble(slot -> width * draft.x(slot)).toArray();
        ys = IntStream.range(0, size)
                .mapToDouble(slot -> height * draft.y(slot))
                .toArray();
    }

    static boolean suits(DrawnGraph graph) {
        return graph.linkedSize() > 2 && graph.linkedSize() <= MAX_NODES && graph.links() <= MAX_LINKS;
    }

    Positions untangle(SplittableRandom random) {
        for (int move = 0; move < MOVES; move++) {
            double heat = Math.pow(0.03, (double) move / MOVES);
            int slot = random.nextInt(xs.length);
            double x = xs[slot];
            double y = ys[slot];
            double tolerated = cost(slot) - heat * Math.log(1 - random.nextDouble());
            double reach = 0.1 + 1.5 * heat;
            xs[slot] = Math.max(0, Math.min(width, x + reach * random.nextGaussian()));
            ys[slot] = Math.max(0, Math.min(height, y + reach * random.nextGaussian()));
            if (cost(slot) > tolerated) {
                xs[slot] = x;
                ys[slot] = y;
            }
        }
        return Positions.filling(xs, ys, true);
    }

    /** Returns the part of the picture's cost that depends on one node. */
    private double cost(int slot) {
        double cost = 0;
        for (int other = 0; other < xs.length; other++) {
            double squared = squaredDistance(slot, other) + 1e-9;
            cost += other == slot ? 0 : CROWDING / (squared * squared);
        }
        for (int link = 0; link < graph.links(); link++) {
            boolean own = graph.from(link) == slot || graph.to(link) == slot;
            cost += own ? linkCost(link) : grazeCost(graph.from(link), graph.to(link), slot);
        }
        return cost;
    }

    private double linkCost(int link) {
        int from = graph.from(link);
        int to = graph.to(link);
        double cost = squaredDistance(from, to) * (graph.isNegative(link) ? NEGATIVE_LENGTH : POSITIVE_LENGTH);
        for (int slot = 0; slot < xs.length; slot++) {
            cost += slot == from || slot == to ? 0 : grazeCost(from, to, slot);
        }
        for (int other = 0; other < graph.links(); other++) {
            int a = graph.from(other);
            int b = graph.to(other);
            if (turn(from, to, a) * turn(from, to, b) < 0 && turn(a, b, from) * turn(a, b, to) < 0) {
                cost += CROSSING;
            }
        }
        return cost;
    }

    private double grazeCost(int from, int to, int slot) {
        double squared = Line2D.ptSegDistSq(xs[from], ys[from], xs[to], ys[to], xs[slot], ys[slot]);
        return squared < CLEARANCE * CLEARANCE ? LINK_THROUGH_NODE * (1 - Math.sqrt(squared) / CLEARANCE) : 0;
    }

    /** Returns a number whose sign tells on which side of a line a node lies. */
    private double turn(int from, int to, int slot) {
        return (xs[to] - xs[from]) * (ys[slot] - ys[from]) - (ys[to] - ys[from]) * (xs[slot] - xs[from]);
    }

    private double squaredDistance(int one, int other) {
        return Point2D.distanceSq(xs[one], ys[one], xs[other], ys[other]);
    }
}
