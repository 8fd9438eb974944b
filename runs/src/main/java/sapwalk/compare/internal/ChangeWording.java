package sapwalk.compare.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.NodeLookup;
import sapwalk.params.Key;
import sapwalk.params.ProductKeys;
import sapwalk.params.internal.Edit;
import sapwalk.report.internal.number.Numbers;
import sapwalk.table.internal.text.Words;

/** Names what the second scenario changes, for the first words of an answer: "Without Coffee". */
final class ChangeWording {
    private static final int LONGEST = 120;

    private final SignedNetwork network;

    private ChangeWording(SignedNetwork network) {
        this.network = network;
    }

    static String of(PairedShops shops) {
        ScenarioPair pair = shops.pair();
        ChangeWording wording = new ChangeWording(shops.after().network());
        List<Edit> added = new ArrayList<>(pair.after().get(ProductKeys.EDITS));
        List<Edit> removed = new ArrayList<>(pair.before().get(ProductKeys.EDITS));
        removed.removeIf(added::remove);
        removed.removeIf(edit -> added.stream().map(ChangeWording::subject).anyMatch(subject(edit)::equals));
        List<String> parts = new ArrayList<>();
        for (Key<?> key : pair.differingKeys()) {
            if (key.equals(ProductKeys.EDITS)) {
                added.forEach(edit -> parts.add(wording.describe(edit)));
            } else {
                parts.add("with " + key + " set to " + pair.after().text(key));
            }
        }
        String text = String.join(" and ", parts);
        return text.isEmpty() || text.length() > LONGEST || !removed.isEmpty()
                ? "In the second scenario"
                : "W" + text.substring(1);
    }

    /** Returns what an edit is about. An edit of the same thing takes its place. */
    private static Object subject(Edit edit) {
        return edit instanceof Edit.OfLink link
                ? List.of(link.source(), link.target())
                : ((Edit.OfProduct) edit).product();
    }

    private String describe(Edit edit) {
        if (edit instanceof Edit.OfLink link) {
            return (link.weight() == 0 ? "without a link" : "with a link of weight " + Numbers.exact(link.weight()))
                    + " between " + name(link.source()) + " and " + name(link.target());
        }
        Edit.OfProduct change = (Edit.OfProduct) edit;
        if (change.stock().equals(Optional.of(0))) {
            return "without " + name(change.product());
        }
        return Stream.of(
                        change.like().map(like -> "as a new rival of " + name(like)),
                        change.stock().map(units -> "stocked at " + Words.count(units, "unit")),
                        change.price().map(price -> "at a price of " + Numbers.exact(price)),
                        change.priceTimes().map(factor -> percent(factor, "dearer", "cheaper")),
                        change.appealTimes().map(factor -> percent(factor, "more", "less") + " appealing"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", ", "with " + name(change.product()) + " ", ""));
    }

    private static String percent(double factor, String up, String down) {
        return Numbers.exact(Math.rint(1e6 * Math.abs(factor - 1)) / 1e4) + "% " + (factor >= 1 ? up : down);
    }

    private String name(String idOrName) {
        return network.label(NodeLookup.named(network, idOrName)[0]);
    }
}
