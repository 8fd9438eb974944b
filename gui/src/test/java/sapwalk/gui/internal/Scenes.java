package sapwalk.gui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sapwalk.gui.internal.story.Programme;
import sapwalk.gui.internal.story.Watch;
import sapwalk.gui.internal.story.Worker;
import sapwalk.gui.internal.story.Workshop;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.model.User;
import sapwalk.params.Parameters;

/** Scenarios for tests. */
public final class Scenes {
    public static final String WALK = "{network: {nodes: 60}, walk: {pruningProbability: 0.6}}";
    public static final String MARKET = """
            network: {nodes: 300}
            walk: {pruningProbability: 0.5, stopProbability: 0.05}
            market:
              users: 40
              arrivalRate: 3
              stock: 2
              restockEvery: 7
              popularity: 1
              segments: [{name: a, share: 0.5, walk: {maxPurchases: 4}}, {name: b, share: 0.5}]
            """;
    public static final String SHARED = "{network: {nodes: 200}, market: {users: 12, view: shared}}";

    private Scenes() {}

    public static Stream<String> all() {
        return Stream.of(WALK, MARKET, SHARED);
    }

    public static Programme programme(String yaml) {
        return programme(Parameters.parse(yaml), 0, 0, model -> {});
    }

    public static Programme programme(Parameters parameters, int network, long run, Consumer<SapModel> setUp) {
        Workshop workshop = new Workshop(parameters.extensions(), setUp, Worker.SILENT);
        return new Programme(workshop, workshop.make(parameters, network), run);
    }

    /** Returns a file of those that ship with sapwalk. */
    public static Path shipped(String name) {
        return Path.of(System.getProperty("sapwalk.root"), "params", name);
    }

    /** Returns a watch on a run that has begun and taken some ticks. */
    public static Watch after(int ticks, Parameters parameters) {
        Watch watch = new Watch(programme(parameters, 0, 0, model -> {}).story());
        watch.model().start();
        for (int tick = 0; tick < ticks; tick++) {
            watch.model().schedule.step(watch.model());
        }
        return watch;
    }

    /** The network of seven nodes, on which a walk from a buys a and strikes c, and may go on to b or e. */
    public static Parameters sevenFromA() {
        return Parameters.read(shipped("seven.yaml")).with("walk.start", List.of("a"));
    }

    /** Returns the purchases of a run taken as a batch takes it, with nothing attached that needs ticks. */
    static List<String> headless(Parameters parameters, int network, long run) {
        List<String> purchases = new ArrayList<>();
        SapModel model = Scenario.of(parameters).model(network);
        noting(purchases).accept(model);
        model.simulate(run, 1);
        return purchases;
    }

    static Consumer<SapModel> noting(List<String> purchases) {
        return model -> model.addObserver(new Observer() {
            @Override
            public void bought(User user, int product) {
                purchases.add("tick " + user.tick() + " user " + user.id() + " product " + product);
            }

            @Override
            public boolean needsTicks() {
                return false;
            }
        });
    }
}
