package sapwalk.model;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import sapwalk.internal.OrderIndependent;
import sapwalk.model.internal.view.LoggedView;
import sapwalk.network.internal.pruned.StrikeLog;

/** Tells each of a model's observers what happens. */
final class Observers {
    /** The events that a class has a method of its own for. Even an empty call for each walk is worth saving. */
    private static final ClassValue<Set<String>> HEARD = new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .filter(method -> !method.getDeclaringClass().equals(Observer.class))
                    .map(Method::getName)
                    .collect(Collectors.toUnmodifiableSet());
        }
    };

    private final List<Observer> all = new ArrayList<>();
    private Observer[] ofStarts = {};
    private Observer[] ofPurchases = {};
    private Observer[] ofMisses = {};
    private Observer[] ofDepartures = {};
    private Observer[] ofFinishes = {};
    private StrikeObserver[] ofStrikes = {};
    private StrikeLog.Reader[] ofLogs = {};

    void add(Observer observer) {
        all.add(observer);
        Set<String> heard = HEARD.get(observer.getClass());
        ofStarts = heard.contains("runStarted") ? with(ofStarts, observer) : ofStarts;
        ofPurchases = heard.contains("bought") ? with(ofPurchases, observer) : ofPurchases;
        ofMisses = heard.contains("missed") ? with(ofMisses, observer) : ofMisses;
        ofDepartures = heard.contains("left") ? with(ofDepartures, observer) : ofDepartures;
        ofFinishes = heard.contains("runFinished") ? with(ofFinishes, observer) : ofFinishes;
        ofStrikes = observer instanceof StrikeObserver ofStrike ? with(ofStrikes, ofStrike) : ofStrikes;
        ofLogs = observer instanceof StrikeLog.Reader reader ? with(ofLogs, reader) : ofLogs;
    }

    private static <T> T[] with(T[] some, T last) {
        T[] more = Arrays.copyOf(some, some.length + 1);
        more[some.length] = last;
        return more;
    }

    boolean needTicks() {
        return all.stream().anyMatch(Observer::needsTicks);
    }

    boolean watchStrikes() {
        return ofStrikes.length > 0;
    }

    /** Tells whether all observers are content to hear of runs in any order, and of each walk only as it ends. */
    boolean areOrderFree() {
        return ofPurchases.length + ofStrikes.length == 0 && all.stream().allMatch(OrderIndependent.class::isInstance);
    }

    boolean readLogs() {
        return ofLogs.length > 0;
    }

    void runStarted(SapModel model) {
        for (Observer observer : ofStarts) {
            observer.runStarted(model);
        }
    }

    void bought(User user, int product) {
        for (Observer observer : ofPurchases) {
            observer.bought(user, product);
        }
    }

    void missed(User user, int wish, int substitute) {
        for (Observer observer : ofMisses) {
            observer.missed(user, wish, substitute);
        }
    }

    void struck(User user, int node) {
        for (StrikeObserver observer : ofStrikes) {
            observer.struck(user, node);
        }
    }

    void left(User user, Departure reason) {
        for (StrikeLog.Reader reader : ofLogs) {
            reader.read(((LoggedView) user.shopper().view()).log());
        }
        for (Observer observer : ofDepartures) {
            observer.left(user, reason);
        }
    }

    void runFinished(SapModel model) {
        for (Observer observer : ofFinishes) {
            observer.runFinished(model);
        }
    }
}
