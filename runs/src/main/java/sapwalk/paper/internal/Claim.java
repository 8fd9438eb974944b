package sapwalk.paper.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A statement, the figures that test it, and the verdict that follows from them.
 *
 * @param test says what the figures are and what they must do
 */
record Claim(String statement, String test, List<Estimate> evidence, Verdict verdict) {
    /** Tests that each chain falls from its first estimate to its last. */
    static Claim falling(String statement, String quantity, List<List<Estimate>> chains) {
        Stream<Verdict> steps = chains.stream()
                .flatMap(chain -> IntStream.range(1, chain.size())
                        .mapToObj(i -> Verdict.ofPositive(chain.get(i - 1).minus(chain.get(i)))));
        String where = chains.size() == 1
                ? "down the list"
                : "within each " + (chains.get(0).size() == 2 ? "pair" : "group");
        List<Estimate> evidence = chains.stream().flatMap(List::stream).toList();
        return new Claim(statement, quantity + " must fall " + where, evidence, Verdict.ofAll(steps));
    }

    static Claim positive(String statement, String quantity, List<Estimate> values) {
        return new Claim(
                statement,
                quantity + " must be above 0",
                values,
                Verdict.ofAll(values.stream().map(Verdict::ofPositive)));
    }

    static Claim close(String statement, String quantity, int tolerance, List<Estimate> deviations) {
        return new Claim(
                statement,
                quantity + " must be within " + tolerance + " of 0",
                deviations,
                Verdict.ofAll(deviations.stream().map(deviation -> Verdict.ofWithin(deviation, tolerance))));
    }
}
