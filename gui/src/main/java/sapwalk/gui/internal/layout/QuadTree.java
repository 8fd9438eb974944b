package sapwalk.gui.internal.layout;

import org.jspecify.annotations.Nullable;

/** Barnes and Hut's approximation: points that are far away repel as one, from their centre of mass. */
final class QuadTree {
    /** Points closer than this count as one, so that the tree has a bottom. */
    private static final double SMALLEST_SIDE = 1e-6;

    /** Bounds the force between points that nearly touch. */
    private static final double SOFTENING = 0.01;

    private final double middleX;
    private final double middleY;
    private final double side;
    private @Nullable QuadTree @Nullable [] quarters;
    private int points;
    private double massX;
    private double massY;

    private QuadTree(double middleX, double middleY, double side) {
        this.middleX = middleX;
        this.middleY = middleY;
        this.side = side;
    }

    static QuadTree of(double[] xs, double[] ys) {
        double reach = 0;
        for (int i = 0; i < xs.length; i++) {
            reach = Math.max(reach, Math.max(Math.abs(xs[i]), Math.abs(ys[i])));
        }
        QuadTree tree = new QuadTree(0, 0, 2 * reach);
        for (int i = 0; i < xs.length; i++) {
            tree.add(xs[i], ys[i]);
        }
        return tree;
    }

    /** Adds to {@code force} the push on a point, which falls as one over the distance. */
    void addRepulsion(double x, double y, double[] force) {
        double dx = x - massX;
        double dy = y - massY;
        double squared = dx * dx + dy * dy;
        if (quarters == null || side * side < squared) {
            double strength = points / (squared + SOFTENING);
            force[0] += dx * strength;
            force[1] += dy * strength;
            return;
        }
        for (QuadTree quarter : quarters) {
            if (quarter != null) {
                quarter.addRepulsion(x, y, force);
            }
        }
    }

    private void add(double x, double y) {
        if (points > 0 && side > SMALLEST_SIDE) {
            if (points == 1) {
                quarterAt(massX, massY).add(massX, massY);
            }
            quarterAt(x, y).add(x, y);
        }
        points++;
        massX += (x - massX) / points;
        massY += (y - massY) / points;
    }

    private QuadTree quarterAt(double x, double y) {
        if (quarters == null) {
            quarters = new QuadTree[4];
        }
        boolean right = x >= middleX;
        boolean below = y >= middleY;
        int index = (right ? 1 : 0) + (below ? 2 : 0);
        QuadTree quarter = quarters[index];
        if (quarter == null) {
            quarter =
                    new QuadTree(middleX + (right ? side : -side) / 4, middleY + (below ? side : -side) / 4, side / 2);
            quarters[index] = quarter;
        }
        return quarter;
    }
}
