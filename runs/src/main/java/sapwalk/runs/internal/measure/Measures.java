package sapwalk.runs.internal.measure;

import java.util.List;
import sapwalk.measures.Measure;
import sapwalk.runs.internal.sums.Books;

/** The list of built-in measures. Their order is that of the columns of {@code summary.csv}. */
public final class Measures {
    private Measures() {}

    /** Returns those of every batch. */
    public static List<Measure> ofWalks(Books books, Subject subject) {
        return List.of(
                new Lengths(books),
                new Visits(books, subject),
                new Revenue(books, subject),
                new NetworkShape(books),
                new Departures(books),
                new Evolution(books, subject),
                new Purchases(books, subject));
    }

    /** Returns just those behind the means of the summary, which take little time. */
    public static List<Measure> ofMeans(Books books, Subject subject) {
        return List.of(new Lengths(books), new Revenue(books, subject));
    }

    /** Returns those that a market adds. */
    public static List<Measure> ofMarkets(Books books, Subject subject) {
        return List.of(
                new Concentration(books),
                new Segments(books, subject),
                new Ticks(books, subject),
                new Sales(books, subject),
                new Categories(books, subject));
    }

    /** Returns the theory's tables, which hold only for a model without outside code. */
    public static Measure theory(Books books) {
        return new Theory(books.parameters());
    }
}
