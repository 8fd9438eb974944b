package sapwalk.model;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;

/** Small networks and ways to watch runs on them. */
final class Fixtures {
    static final Path SEVEN = Path.of(System.getProperty("sapwalk.root"), "params", "seven.csv");

    static final String REPLACEMENTS = "products.replacementFile=" + SEVEN.resolveSibling("seven-replacements.csv");

    /** A user's whole visit. */
    record Walk(long run, int user, int segment, int arrival, List<Integer> basket, Departure reason) {
        static Walk of(User user, Departure reason) {
            List<Integer> basket = IntStream.range(0, user.purchases())
                    .mapToObj(user::purchase)
                    .toList();
            return new Walk(user.model().run(), user.id(), user.segment(), user.arrivalTick(), basket, reason);
        }
    }

    private Fixtures() {}

    /** Takes assignments with semicolons between them. */
    static Parameters with(Parameters base, String assignments) {
        Parameters parameters = base;
        for (String assignment : assignments.split(";", -1)) {
            parameters = assignment.isBlank() ? parameters : parameters.withAssignment(assignment);
        }
        return parameters;
    }

    static SapModel seven(String assignments) {
        return Scenario.of(with(Parameters.defaults().with("network.file", SEVEN), assignments))
                .model(0);
    }

    /** Returns the seven nodes with their table of products. */
    static SapModel shop(String assignments) {
        return seven("products.file=" + SEVEN.resolveSibling("seven-products.csv")
                + "; walk.start=appeal; walk.preference=weight;" + assignments);
    }

    /** Returns a {@link #random} model whose products have prices, categories and appeal over a wide range. */
    static SapModel randomShop(long seed, String assignments) {
        SapModel bare = random(seed, "");
        SplittableRandom random = new SplittableRandom(seed);
        String table = IntStream.range(0, bare.network().nodes())
                .mapToObj(node -> node + ",kind " + random.nextInt(4) + "," + random.nextInt(9) + ","
                        + random.nextInt(5) * Math.exp(random.nextDouble(-9, 9)))
                .collect(Collectors.joining("\n", "id,category,price,appeal\n", "\n"));
        try {
            Path file = Files.writeString(Files.createTempFile("products", ".csv"), table);
            Scenario scenario = Scenario.of(with(bare.parameters().with("products.file", file), assignments));
            Files.delete(file);
            return scenario.model(bare.network(), 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns a model on a network of random size, densities and weights. */
    static SapModel random(long seed, String assignments) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = random.nextBoolean() ? random.nextInt(2, 30) : random.nextInt(300, 600);
        double positive = random.nextDouble(0.6) * Math.min(1, 15.0 / nodes);
        double negative = random.nextDouble(0.4) * Math.min(1, 15.0 / nodes);
        NetworkBuilder builder = SignedNetwork.builder(nodes).link(0, 1, 1);
        for (int target = 2; target < nodes; target++) {
            for (int source = 0; source < target; source++) {
                // The first nodes are hubs of both layers.
                double draw = random.nextDouble() / (source < 3 && nodes > 30 ? 12 : 1);
                if (draw < positive + negative) {
                    builder.link(source, target, (draw < positive ? 1 : -1) * random.nextDouble(0.1, 1));
                }
            }
        }
        return Scenario.of(with(Parameters.defaults().with("seed", seed), assignments))
                .model(builder.build(), 0);
    }

    /** Returns a list that fills with walks as their users leave. */
    static List<Walk> watch(SapModel model, boolean byTicks) {
        List<Walk> walks = new ArrayList<>();
        model.addObserver(new Observer() {
            @Override
            public void left(User user, Departure reason) {
                walks.add(Walk.of(user, reason));
            }

            @Override
            public boolean needsTicks() {
                return byTicks;
            }
        });
        return walks;
    }

    static List<Walk> walks(SapModel model, int runs) {
        List<Walk> walks = watch(model, false);
        model.simulate(0, runs);
        return walks;
    }

    static byte[] checkpointAfter(SapModel model, int steps) throws IOException {
        model.start();
        for (int step = 0; step < steps; step++) {
            model.schedule.step(model);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        model.writeToCheckpoint(bytes);
        return bytes.toByteArray();
    }

    /** Steps a run to its end, and returns the walks that end on the way. */
    static List<Walk> rest(SapModel model) {
        List<Walk> walks = watch(model, true);
        stepToEnd(model);
        return walks;
    }

    static void stepToEnd(SapModel model) {
        while (model.schedule.step(model)) {}
    }
}
