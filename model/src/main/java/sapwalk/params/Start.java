package sapwalk.params;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value of {@code walk.start}: how a user's first product is drawn. */
public final class Start {
    static final Start UNIFORM = new Start("uniform", List.of());

    private final String word;
    private final List<String> nodes;

    private Start(String word, List<String> nodes) {
        this.word = word;
        this.nodes = nodes;
    }

    /** Tells whether a product's chance is in proportion to its positive degree. */
    public boolean byDegree() {
        return word.equals("degree");
    }

    /** Tells whether a product's chance is in proportion to its appeal. */
    public boolean byAppeal() {
        return word.equals("appeal");
    }

    /** Returns the ids to draw from; empty when any node may be first. */
    public List<String> nodes() {
        return nodes;
    }

    static Domain<Start> domain() {
        return new Domain<>("uniform, degree, appeal or a list of node ids such as [a, b]", Start::parse, Start::plain);
    }

    private static @Nullable Start parse(@Nullable Object plain) {
        if (plain instanceof List<?> ids) {
            return !ids.isEmpty() && ids.stream().allMatch(Domain::isScalar)
                    ? new Start("", ids.stream().map(String::valueOf).distinct().toList())
                    : null;
        }
        return switch (Domain.word(plain)) {
            case "uniform" -> UNIFORM;
            case "degree", "appeal" -> new Start(Domain.word(plain), List.of());
            default -> null;
        };
    }

    private Object plain() {
        return nodes.isEmpty() ? word : nodes;
    }
}
