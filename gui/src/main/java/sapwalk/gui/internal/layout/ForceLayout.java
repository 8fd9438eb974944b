package sapwalk.gui.internal.layout;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Nodes repel each other, links pull like springs, and gravity keeps the loose pieces near. Negative links pull
 * weakly, so that the picture is mainly of the layer that is walked on. A step costs O(N log N + links).
 */
final class ForceLayout {
    private static final int STEPS = 200;
    private static final double FINAL_HEAT = 0.005;
    private static final double KEPT_SPEED = 0.6;
    private static final double GRAVITY = 0.08;
    private static final double REPULSION = 0.15;
    private static final double NEGATIVE_PULL = 0.25;

    private final DrawnGraph graph;
    private final int[] degrees;
    private final double[] xs;
    private final double[] ys;
    private final double[] xSpeeds;
    private final double[] ySpeeds;
    private int steps;

    ForceLayout(DrawnGraph graph, SplittableRandom random) {
        this.graph = graph;
        int size = graph.linkedSize();
        double spread = Math.sqrt(size);
        xs = random.doubles(size).map(share -> spread * (2 * share - 1)).toArray();
        ys = random.doubles(size).map(share -> spread * (2 * share - 1)).toArray();
        xSpeeds = new double[size];
        ySpeeds = new double[size];
        degrees = new int[size];
        for (int link = 0; link < graph.links(); link++) {
            degrees[graph.from(link)]++;
            degrees[graph.to(link)]++;
        }
    }

    boolean isCold() {
        return steps == STEPS;
    }

    Positions positions(boolean settled) {
        return Positions.filling(xs, ys, settled);
    }

    void step() {
        if (steps == 0) {
            SpectralLayout.unfold(graph, xs, ys);
        }
        double heat = Math.pow(FINAL_HEAT, (double) steps++ / STEPS);
        for (int link = 0; link < graph.links(); link++) {
            pull(graph.from(link), graph.to(link), graph.isNegative(link) ? heat * NEGATIVE_PULL : heat);
        }
        QuadTree crowd = QuadTree.of(xs, ys);
        double[] push = new double[2];
        for (int slot = 0; slot < xs.length; slot++) {
            Arrays.fill(push, 0);
            crowd.addRepulsion(xs[slot], ys[slot], push);
            xSpeeds[slot] += heat * (REPULSION * push[0] - GRAVITY * xs[slot] / Math.sqrt(Positions.ASPECT));
            ySpeeds[slot] += heat * (REPULSION * push[1] - GRAVITY * ys[slot]);
        }
        for (int slot = 0; slot < xs.length; slot++) {
            xSpeeds[slot] *= KEPT_SPEED;
            ySpeeds[slot] *= KEPT_SPEED;
            xs[slot] += xSpeeds[slot];
            ys[slot] += ySpeeds[slot];
        }
    }

    /** A spring of length 1. It is weak between hubs, which would collapse, and moves mostly its lighter end. */
    private void pull(int one, int other, double heat) {
        double dx = xs[other] + xSpeeds[other] - xs[one] - xSpeeds[one];
        double dy = ys[other] + ySpeeds[other] - ys[one] - ySpeeds[one];
        double length = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
        double force = heat * (length - 1) / length / Math.min(degrees[one], degrees[other]);
        double share = (double) degrees[other] / (degrees[one] + degrees[other]);
        xSpeeds[one] += dx * force * share;
        ySpeeds[one] += dy * force * share;
        xSpeeds[other] -= dx * force * (1 - share);
        ySpeeds[other] -= dy * force * (1 - share);
    }
}
