package sapwalk.model;

import java.util.Arrays;

/** Tells each of a model's observers what happens. */
final class Observers {
    private Observer[] all = {};
    private StrikeObserver[] ofStrikes = {};

    void add(Observer observer) {
        all = append(all, observer);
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

    void runStarted(SapModel model) {
        for (Observer observer : all) {
            observer.runStarted(model);
        }
    }

    void bought(User user, int product) {
        for (Observer observer : all) {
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

    private static <T> T[] append(T[] items, T item) {
        T[] longer = Arrays.copyOf(items, items.length + 1);
        longer[items.length] = item;
        return longer;
    }
}
