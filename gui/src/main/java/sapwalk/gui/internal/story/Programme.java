package sapwalk.gui.internal.story;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import sapwalk.BadInputException;
import sapwalk.internal.FileErrors;
import sapwalk.model.Checkpoints;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.network.internal.generate.NetworkChanges;
import sapwalk.params.Key;
import sapwalk.params.Parameters;

/**
 * What the console plays at its next start: the parameters, the network and the run. A model's parameters are fixed,
 * so each change makes a new model at once; one that is refused with a {@link BadInputException} changes nothing.
 */
public final class Programme {
    private static final Logger LOG = LogManager.getLogger(Programme.class);

    private final Consumer<SapModel> setUp;
    private Scenario scenario;
    private Story story;
    private long run;
    private String sweepNote;

    public Programme(Parameters parameters, int networkIndex, long run, Consumer<SapModel> setUp) {
        this.setUp = setUp;
        this.run = run;
        sweepNote = noteSweep(parameters);
        scenario = Scenario.of(parameters.points().get(0));
        requireNetwork(scenario.parameters(), networkIndex);
        story = record(scenario.model(networkIndex), setUp);
    }

    public Story story() {
        return story;
    }

    public Parameters parameters() {
        return story.model().parameters();
    }

    public int networkIndex() {
        return story.model().networkIndex();
    }

    public long run() {
        return run;
    }

    /** Returns what the user should know about the parameter file and the network file. */
    public List<String> notes() {
        Stream<String> warnings = scenario.parameters().readsSameFileAs(parameters())
                ? scenario.networkFile().stream().flatMap(file -> file.warnings().stream())
                : Stream.empty();
        return Stream.concat(Stream.of(sweepNote), warnings)
                .filter(note -> !note.isEmpty())
                .toList();
    }

    public void selectRun(long index) {
        run = index;
    }

    public void selectNetwork(int index) {
        requireNetwork(parameters(), index);
        replace(parameters(), index);
    }

    /** Sets one key, as {@code --set} does. */
    public void set(Key<?> key, String value) {
        Parameters changed = parameters().withAssignment(key.name() + "=" + value);
        if (changed.hasRandomNetwork() != parameters().hasRandomNetwork()) {
            // A count of generated networks means nothing for a file, nor the other way round.
            changed = changed.with("networks", null);
        }
        if (!changed.text(key).equals(parameters().text(key))) {
            replace(changed, changed.hasRandomNetwork() ? networkIndex() : 0);
        }
    }

    /** Takes up a parameter file, from its first run. */
    public void load(Path file) {
        Parameters read = Parameters.read(file);
        // The network file may have been edited since it was last read.
        Scenario loaded = Scenario.of(read.points().get(0));
        story = record(loaded.model(0), setUp);
        scenario = loaded;
        sweepNote = noteSweep(read);
        run = 0;
    }

    /** Takes up the model of a checkpoint. */
    public void resume(Story saved) {
        story = saved;
        run = saved.model().run();
        sweepNote = "";
    }

    /** Returns the story of a checkpoint's model, with the set-up applied. */
    public Story readCheckpoint(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Story.of(Checkpoints.read(in, setUp));
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        } catch (BadInputException fault) {
            throw fault.at(file.toString());
        }
    }

    /** Makes the model anew: one whose rule has thrown is in no state to be reused. */
    public void renew() {
        replace(parameters(), networkIndex());
    }

    private void replace(Parameters changed, int index) {
        Scenario next = scenario.with(changed);
        boolean sameNetwork =
                index == networkIndex() && NetworkChanges.recipe(changed).equals(NetworkChanges.recipe(parameters()));
        story = record(sameNetwork ? next.model(story.model().network(), index) : next.model(index), setUp);
        scenario = next;
        sweepNote = "";
    }

    private static Story record(SapModel model, Consumer<SapModel> setUp) {
        setUp.accept(model);
        return Story.of(model);
    }

    private static void requireNetwork(Parameters parameters, int index) {
        if (index > 0 && !parameters.hasRandomNetwork()) {
            throw new BadInputException("there is no network " + index + ": a file gives one, and its number is 0.");
        }
    }

    private static String noteSweep(Parameters parameters) {
        if (parameters.sweptKeys().isEmpty()) {
            return "";
        }
        List<Parameters> points = parameters.points();
        String note = "These parameters sweep " + points.size() + " points. The console shows the first: "
                + points.get(0).describe(parameters.sweptKeys()) + ". Choose another in the Model tab or with --set.";
        LOG.info(note);
        return note;
    }
}
