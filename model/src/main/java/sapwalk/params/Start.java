package sapwalk.params;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value of {@code walk.start}: how a user's first product is drawn. */
public final class Start {
    static final Start UNIFORM = new Start(false, List.of());

    private final boolean byDegree;
    private final List<String> nodes;

    private Start(boolean byDegree, List<String> nodes) {
        this.byDegree = byDegree;
        this.nodes = nodes;
    }

    /** Tells whether a product's chance is in proportion to its positive degree. */
    public boolean byDegree() {
        return byDegree;
    }

    /** Returns the ids to draw from; empty when any node may be first. */
    public List<String> nodes() {
        return nodes;
    }

    static Domain<Start> domain() {
        return new Domain<>(
                "uniform, degree or a list of node ids such as [a, b]", (plain, base) -> parse(plain), Start::plain);
    }

    private static @Nullable Start parse(@Nullable Object plain) {
        if (plain instanceof List<?> ids) {
            return !ids.isEmpty() && ids.stream().allMatch(Domain::isScalar)
                    ? new Start(
                            false, ids.stream().map(String::valueOf).distinct().toList())
                    : null;
        }
        return switch (Domain.word(plain)) {
            case "uniform" -> UNIFORM;
            case "degree" -> new Start(true, List.of());
            default -> null;
        };
    }

    private Object plain() {
        if (!nodes.isEmpty()) {
            return nodes;
        }
        return byDegree ? "degree" : "uniform";
    }
}
