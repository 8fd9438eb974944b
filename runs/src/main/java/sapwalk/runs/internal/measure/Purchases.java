package sapwalk.runs.internal.measure;

import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;
import sapwalk.measures.Tables;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.params.RunKeys;
import sapwalk.results.internal.CsvWriter;
import sapwalk.runs.internal.sums.Books;

/** Every single purchase, if {@code observe.purchases} asks for them. */
final class Purchases implements BuiltIn {
    private final Books books;
    private final Subject subject;
    private final boolean labelled;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private @Nullable CsvWriter rows;

    Purchases(Books books, Subject subject) {
        this.books = books;
        this.subject = subject;
        labelled = subject.hasProductTable();
    }

    @Override
    public boolean watch(SapModel model) {
        return books.parameters().get(RunKeys.PURCHASES);
    }

    /** The rows of a market come tick by tick, however ample its stock. */
    @Override
    public boolean needsTicks() {
        return books.parameters().usersInteract();
    }

    @Override
    public void bought(User user, int product) {
        SapModel model = user.model();
        if (rows == null) {
            rows = new CsvWriter(bytes, subject.sweptValues());
        }
        String id = model.network().id(product);
        if (labelled) {
            String label = model.network().label(product);
            rows.row(model.run(), user.id(), user.tick(), id, model.networkIndex(), label);
        } else {
            rows.row(model.run(), user.id(), user.tick(), id, model.networkIndex());
        }
    }

    @Override
    public void flush() {
        if (rows != null) {
            rows.close();
            rows = null;
        }
        books.stream("purchases", "run,user,tick,node,network" + (labelled ? ",label" : ""), bytes.toByteArray());
        bytes.reset();
    }

    /** The rows are in their table already. */
    @Override
    public void write(Tables tables) {}
}
