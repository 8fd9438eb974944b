import sapwalk.measures.Ledger;
import sapwalk.measures.Measure;
import sapwalk.measures.RunRatios;
import sapwalk.measures.Tables;
import sapwalk.model.Departure;
import sapwalk.model.User;
import sapwalk.params.Parameters;
import sapwalk.runs.Batch;

/** The share of users who buy fifty products or more. */
public final class BigBaskets implements Measure {
    private final RunRatios share;

    public BigBaskets(Ledger ledger) {
        share = ledger.ratios("share");
    }

    @Override
    public void left(User user, Departure reason) {
        share.add(0, user.purchases() >= 50 ? 1 : 0, 1);
    }

    @Override
    public void write(Tables tables) {
        tables.summarise("big_baskets", share.get(0));
    }

    public static void main(String[] args) {
        Batch batch = Batch.of(Parameters.defaults()).withMeasure(BigBaskets::new);
        System.out.println(batch.run().summary().number("big_baskets"));
    }
}
