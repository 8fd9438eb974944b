package sapwalk.paper.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A statement, the figures that test it, and the verdict that follows from them.
 *
 * @param test says what the figures are and what they must do
 */
record Claim(String statement, String test, List<Measurement> evidence, ClaimVerdict verdict) {
    /** Tests that each chain falls from its first estimate to its last. */
    static Claim falling(String statement, String quantity, List<List<Measurement>> chains) {
        Stream<ClaimVerdict> steps = chains.stream()
                .flatMap(chain -> IntStream.range(1, chain.size())
                        .mapToObj(i -> ClaimVerdict.ofPositive(chain.get(i - 1).minus(chain.get(i)))));
        String where = chains.size() == 1
                ? "down the list"
                : "within each " + (chains.get(0).size() == 2 ? "pair" : "group");
        List<Measurement> evidence = chains.stream().flatMap(List::stream).toList();
        return new Claim(statement, quantity + " must fall " + where, evidence, ClaimVerdict.ofAll(steps));
    }

    static Claim positive(String statement, String quantity, List<Measurement> values) {
        return new Claim(
                statement,
                quantity + " must be above 0",
                values,
                ClaimVerdict.ofAll(values.stream().map(ClaimVerdict::ofPositive)));
    }

    static Claim close(String statement, String quantity, int tolerance, List<Measurement> deviations) {
        return new Claim(
                statement,
                quantity + " must be within " + tolerance + " of 0",
                deviations,
                ClaimVerdict.ofAll(deviations.stream().map(deviation -> ClaimVerdict.ofWithin(deviation, tolerance))));
    }
}
