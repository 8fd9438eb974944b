package sapwalk.gui.internal.story;

import sapwalk.params.Key;
import sapwalk.params.Parameters;

/**
 * What the console plays at its next start: the parameters, the network and the run. A model's parameters are fixed,
 * so each change makes a new model at once; one that is refused or cancelled changes nothing.
 */
public final class Programme {
    private final Workshop workshop;
    private Setting setting;
    private long run;

    public Programme(Workshop workshop, Setting setting, long run) {
        this.workshop = workshop;
        this.setting = setting;
        this.run = run;
    }

    public Workshop workshop() {
        return workshop;
    }

    public Setting setting() {
        return setting;
    }

    public Story story() {
        return setting.story();
    }

    public Parameters parameters() {
        return setting.parameters();
    }

    public int networkIndex() {
        return story().model().networkIndex();
    }

    public long run() {
        return run;
    }

    public void selectRun(long index) {
        run = index;
    }

    public void selectNetwork(int index) {
        setting = workshop.remake(setting, parameters(), index);
    }

    /** Sets one key, as {@code --set} does. */
    public void set(Key<?> key, String value) {
        change(parameters().withAssignment(key.name() + "=" + value));
    }

    /** Takes up other parameters, and keeps the numbers of the network and the run where it can. */
    public Setting change(Parameters changed) {
        if (!changed.equals(parameters())) {
            // A count of generated networks means nothing for a file, nor the other way round.
            Parameters fitting = changed.hasRandomNetwork() == parameters().hasRandomNetwork()
                    ? changed
                    : changed.with("networks", null);
            setting = workshop.remake(setting, fitting, fitting.hasRandomNetwork() ? networkIndex() : 0);
        }
        return setting;
    }

    public void takeUp(Setting opened, long firstRun) {
        setting = opened;
        run = firstRun;
    }

    /** Makes the model anew, on the same network: one whose rule has thrown is in no state to be reused. */
    public void renew() {
        setting = new Workshop(workshop.extensions(), workshop.setUp(), Worker.SILENT)
                .remake(setting, parameters(), networkIndex());
    }
}
