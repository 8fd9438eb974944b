package sapwalk.model;

import java.util.Arrays;
import sapwalk.internal.OrderFree;
import sapwalk.network.internal.pruned.StrikeLog;

/** Tells each of a model's observers what happens. */
final class Observers {
    private Observer[] all = {};
    private Observer[] ofPurchases = {};
    private StrikeObserver[] ofStrikes = {};
    private StrikeLog.Reader[] ofLogs = {};

    void add(Observer observer) {
        all = append(all, observer);
        if (listensToPurchases(observer)) {
            ofPurchases = append(ofPurchases, observer);
        }
        if (observer instanceof StrikeLog.Reader reader) {
            ofLogs = append(ofLogs, reader);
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

    /** Tells whether all are content to hear of runs in any order, and of each walk only as it ends. */
    boolean areOrderFree() {
        return ofPurchases.length + ofStrikes.length == 0 && Arrays.stream(all).allMatch(OrderFree.class::isInstance);
    }

    boolean readLogs() {
        return ofLogs.length > 0;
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
        for (StrikeLog.Reader reader : ofLogs) {
            reader.read(((LoggedView) user.view()).log);
        }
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
