package sapwalk.gui.internal.state;

import sapwalk.params.Parameters;

/**
 * What the console plays at its next start: the parameters, the network and the run. A model's parameters are fixed, so
 * each change makes a new model at once; a change that is refused or cancelled has no effect.
 */
public final class NextRun {
    private final ModelLoader loader;
    private LoadedModel loaded;
    private long run;

    public NextRun(ModelLoader loader, LoadedModel loaded, long run) {
        this.loader = loader;
        this.loaded = loaded;
        this.run = run;
    }

    public ModelLoader loader() {
        return loader;
    }

    public LoadedModel loaded() {
        return loaded;
    }

    public RunHistory history() {
        return loaded.history();
    }

    public Parameters parameters() {
        return loaded.parameters();
    }

    public int networkIndex() {
        return history().model().networkIndex();
    }

    public long run() {
        return run;
    }

    public void selectRun(long index) {
        run = index;
    }

    public void selectNetwork(int index) {
        loaded = loader.remake(loaded, parameters(), index);
    }

    /** Switches to other parameters, and keeps the numbers of the network and the run where it can. */
    public LoadedModel change(Parameters changed) {
        if (!changed.equals(parameters())) {
            // A count of generated networks means nothing for a file, nor the other way round.
            Parameters fitting = changed.hasRandomNetwork() == parameters().hasRandomNetwork()
                    ? changed
                    : changed.with("networks", null);
            loaded = loader.remake(loaded, fitting, fitting.hasRandomNetwork() ? networkIndex() : 0);
        }
        return loaded;
    }

    public void switchTo(LoadedModel opened, long firstRun) {
        loaded = opened;
        run = firstRun;
    }

    /** Makes the model anew, on the same network. A model whose rule has thrown cannot be reused. */
    public void renew() {
        loaded = new ModelLoader(loader.extensions(), loader.setUp(), TaskRunner.SILENT)
                .remake(loaded, parameters(), networkIndex());
    }
}
