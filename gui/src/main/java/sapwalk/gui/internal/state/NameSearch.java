package sapwalk.gui.internal.state;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Pattern;
import sapwalk.internal.Cancellation;
import sapwalk.network.SignedNetwork;

/**
 * The nodes whose name holds all the words of a query, in any order, case or accents, or whose id it is.
 *
 * @param best the first few nodes: exact matches of a name or id, and then the best connected
 * @param count how many nodes match in all
 */
public record NameSearch(List<Integer> best, int count) {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    private record Match(int node, boolean partial, int degree) {}

    /** Goes through all names, unless its thread is interrupted. */
    public static NameSearch of(SignedNetwork network, String query, int most) {
        String wanted = plain(query.strip());
        String[] words = wanted.split("\\s+", -1);
        int byId = network.find(query.strip()).orElse(-1);
        TreeSet<Match> best = new TreeSet<>(Comparator.comparing(Match::partial)
                .thenComparingInt(match -> -match.degree)
                .thenComparingInt(Match::node));
        int count = 0;
        for (int node = 0; node < network.nodes(); node++) {
            Cancellation.check();
            String name = plain(network.label(node));
            if (node == byId || Arrays.stream(words).allMatch(name::contains)) {
                boolean partial = node != byId && !name.equals(wanted);
                best.add(new Match(
                        node,
                        partial,
                        network.positive().degree(node) + network.negative().degree(node)));
                if (++count > most) {
                    best.pollLast();
                }
            }
        }
        return new NameSearch(best.stream().map(Match::node).toList(), count);
    }

    private static String plain(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
