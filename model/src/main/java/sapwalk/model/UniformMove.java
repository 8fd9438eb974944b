package sapwalk.model;

import sapwalk.network.Layer;

/** The paper's move: to any open complement of the last purchase, each as likely as the next. */
final class UniformMove implements MoveRule {
    private static final int GUESSES = 4;

    private final Layer positive;
    private final int[] open;

    UniformMove(Layer positive) {
        this.positive = positive;
        open = new int[positive.maxDegree()];
    }

    @Override
    public int next(User user) {
        int at = user.lastPurchase();
        int degree = positive.degree(at);
        // Most complements are open, so a few guesses nearly always save listing them. Both ways are uniform.
        for (int guess = 0; guess < GUESSES && degree > 0; guess++) {
            int complement = positive.neighbour(at, user.random().nextInt(degree));
            if (user.isOpen(complement)) {
                return complement;
            }
        }
        int count = 0;
        for (int i = 0; i < degree; i++) {
            open[count] = positive.neighbour(at, i);
            count += user.isOpen(open[count]) ? 1 : 0;
        }
        return count == 0 ? User.NONE : open[user.random().nextInt(count)];
    }
}
