package sapwalk.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sapwalk.network.internal.StrikeLog;

/** Tells each of a model's observers what happens. */
final class Observers {
    private Observer[] all = {};
    private Observer[] ofPurchases = {};
    private StrikeObserver[] ofStrikes = {};

    private @Nullable StrikeLog log;

    void add(Observer observer) {
        all = append(all, observer);
        if (listensToPurchases(observer)) {
            ofPurchases = append(ofPurchases, observer);
        }
        if (observer instanceof StrikeLog.Keeper keeper) {
            log = keeper.log();
        }
        if (observer instanceof StrikeObserver watcher) {
            ofStrikes = append(ofStrikes, watcher);
        }
    }

    boolean needTicks() {
        return Arrays.stream(all).anyMatch(Observer::needsTicks);
    }

    boolean watchStrikes() {
        return ofStrikes.length > 0;
    }

    void logStrike(int node) {
        if (log != null) {
            log.struck(node);
        }
    }

    void logSubstitutesOf(int node) {
        if (log != null) {
            log.struckSubstitutesOf(node);
        }
    }

    void runStarted(SapModel model) {
        for (Observer observer : all) {
            observer.runStarted(model);
        }
    }

    void bought(User user, int product) {
        for (Observer observer : ofPurchases) {
            observer.bought(user, product);
        }
    }

    void struck(User user, int node) {
        for (StrikeObserver observer : ofStrikes) {
            observer.struck(user, node);
        }
    }

    void left(User user, Departure reason) {
        for (Observer observer : all) {
            observer.left(user, reason);
        }
    }

    void runFinished(SapModel model) {
        for (Observer observer : all) {
            observer.runFinished(model);
        }
    }

    /** Even an empty call at every step is worth saving. */
    private static boolean listensToPurchases(Observer observer) {
        try {
            return !observer.getClass()
                    .getMethod("bought", User.class, int.class)
                    .getDeclaringClass()
                    .equals(Observer.class);
        } catch (NoSuchMethodException impossible) {
            throw new LinkageError("Observer.bought", impossible);
        }
    }

    private static <T> T[] append(T[] items, T item) {
        T[] longer = Arrays.copyOf(items, items.length + 1);
        longer[items.length] = item;
        return longer;
    }
}
