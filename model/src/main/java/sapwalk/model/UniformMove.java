package sapwalk.model;

import sapwalk.network.Layer;

/** The paper's move: to any open complement of the last purchase, each as likely as the next. */
final class UniformMove implements MoveRule {
    private static final int GUESSES = 4;

    private final Layer positive;
    private final int[] open;

    /** The second guess, read early so that it is in the cache if the first fails. */
    @SuppressWarnings("unused")
    private int fetched;

    UniformMove(Layer positive) {
        this.positive = positive;
        open = new int[positive.maxDegree()];
    }

    @Override
    public int next(User user) {
        int at = user.lastPurchase();
        int degree = positive.degree(at);
        if (degree == 0) {
            return User.NONE;
        }
        // Most complements are open, so a few guesses nearly always save listing them. Both ways are uniform.
        int guess = positive.neighbour(at, user.stream().nextInt(degree));
        fetched = positive.neighbour(at, user.stream().peekInt(degree));
        user.readyView();
        for (int guesses = 1; !user.isOpenReadied(guess); guesses++) {
            if (guesses == GUESSES) {
                return drawFromList(user, at, degree);
            }
            guess = positive.neighbour(at, user.stream().nextInt(degree));
        }
        return guess;
    }

    private int drawFromList(User user, int at, int degree) {
        int count = 0;
        for (int i = 0; i < degree; i++) {
            open[count] = positive.neighbour(at, i);
            count += user.isOpenReadied(open[count]) ? 1 : 0;
        }
        return count == 0 ? User.NONE : open[user.stream().nextInt(count)];
    }
}
