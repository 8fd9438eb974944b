package sapwalk.gui.internal.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sapwalk.model.SapModel;
import sapwalk.params.MarketKeys;

/** What the windows show: a story, seen by one user or as a whole market. Changed on Swing's thread only. */
public final class Watch {
    private final List<Runnable> listeners = new ArrayList<>();
    private Story story;
    private int user;
    private boolean wholeMarket = true;

    public Watch(Story story) {
        this.story = story;
    }

    public Story story() {
        return story;
    }

    public SapModel model() {
        return story.model();
    }

    /** Tells whether a run has several users. */
    public boolean isMarket() {
        return lastUser() > 0;
    }

    /** Returns the highest number of a user who can be followed. */
    public int lastUser() {
        return Math.min(model().parameters().get(MarketKeys.USERS), Story.MAX_TRIPS) - 1;
    }

    /** Returns the user who is followed, or was last. */
    public int user() {
        return Math.min(user, lastUser());
    }

    public boolean showsWholeMarket() {
        return wholeMarket && isMarket();
    }

    /** Returns that user's trip, once it has begun. */
    public Optional<Trip> trip() {
        return story.trip(user());
    }

    public void show(Story other) {
        story = other;
        listeners.forEach(Runnable::run);
    }

    public void follow(int number) {
        user = number;
        wholeMarket = false;
        listeners.forEach(Runnable::run);
    }

    public void showWholeMarket() {
        wholeMarket = true;
        listeners.forEach(Runnable::run);
    }

    /** Runs the listener now, and after each change of story or viewpoint. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }
}
