package sapwalk.gui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sapwalk.gui.internal.state.ModelLoader;
import sapwalk.gui.internal.state.NextRun;
import sapwalk.gui.internal.state.TaskRunner;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.model.User;
import sapwalk.params.Key;
import sapwalk.params.Parameters;

/** Scenarios for tests. */
public final class TestScenarios {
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

    private TestScenarios() {}

    public static Stream<String> all() {
        return Stream.of(WALK, MARKET, SHARED);
    }

    public static NextRun nextRun(String yaml) {
        return nextRun(Parameters.parse(yaml), 0, 0, model -> {});
    }

    public static NextRun nextRun(Parameters parameters, int network, long run, Consumer<SapModel> setUp) {
        ModelLoader loader = new ModelLoader(parameters.extensions(), setUp, TaskRunner.SILENT);
        return new NextRun(loader, loader.make(parameters, network), run);
    }

    /** Sets one key, as the Model tab does. */
    public static void set(NextRun nextRun, Key<?> key, String value) {
        nextRun.change(nextRun.parameters().withAssignment(key.name() + "=" + value));
    }

    /** Returns a file of those that ship with sapwalk. */
    public static Path shipped(String name) {
        return Path.of(System.getProperty("sapwalk.root"), "params", name);
    }

    /** Returns the view of a run that has begun and taken some ticks. */
    public static ViewState after(int ticks, Parameters parameters) {
        ViewState viewState =
                new ViewState(nextRun(parameters, 0, 0, model -> {}).history());
        viewState.model().start();
        for (int tick = 0; tick < ticks; tick++) {
            viewState.model().schedule.step(viewState.model());
        }
        return viewState;
    }

    /** The network of seven nodes, on which a walk from a buys a and strikes c, and may go on to b or e. */
    public static Parameters sevenFromA() {
        return Parameters.read(shipped("seven.yaml")).with("walk.start", List.of("a"));
    }

    /** Returns the purchases of a run taken as a batch takes it, with nothing attached that needs ticks. */
    static List<String> headless(Parameters parameters, int network, long run) {
        List<String> purchases = new ArrayList<>();
        SapModel model = Scenario.of(parameters).model(network);
        recording(purchases).accept(model);
        model.simulate(run, 1);
        return purchases;
    }

    static Consumer<SapModel> recording(List<String> purchases) {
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
