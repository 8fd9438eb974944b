package sapwalk.compare.internal;

import java.math.BigInteger;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.RunSeries;
import sapwalk.runs.internal.sums.SumRegistry;

/**
 * Amounts per user before and after, by an index, and the change with its paired error. They are summed as whole
 * numbers in a unit that suits both scenarios, whose numbers of users and whose coins may differ.
 */
final class ChangeSeries {
    private final RunSeries before;
    private final RunSeries after;
    private final RunSeries change;
    private final Scale scale;

    /**
     * How to bring both scenarios' amounts to one unit.
     *
     * @param perUnit how many of that unit, in a run, make an amount of 1 per user
     */
    record Scale(long ofBefore, long ofAfter, double perUnit) {
        static Scale ofCounts(PairedShops shops) {
            return of(shops, 1, 1);
        }

        /** Without prices in both scenarios, the amounts are undefined. */
        static Scale ofMoney(PairedShops shops) {
            return of(
                    shops,
                    shops.before().products().coinsPerUnit(),
                    shops.after().products().coinsPerUnit());
        }

        static Scale ofProfit(PairedShops shops) {
            return of(
                    shops,
                    shops.before().products().profitCoinsPerUnit(),
                    shops.after().products().profitCoinsPerUnit());
        }

        private static Scale of(PairedShops shops, double coinsBefore, double coinsAfter) {
            long usersBefore = shops.before().users();
            long usersAfter = shops.after().users();
            long common = BigInteger.valueOf(usersBefore)
                    .gcd(BigInteger.valueOf(usersAfter))
                    .longValue();
            double coins = Math.max(coinsBefore, coinsAfter);
            return new Scale(
                    usersAfter / common * Math.round(coins / coinsBefore),
                    usersBefore / common * Math.round(coins / coinsAfter),
                    coins * (double) (usersBefore / common * usersAfter));
        }

        /** Returns an amount of one scenario as its part in the change. */
        long signed(boolean isAfter, long amount) {
            return Math.multiplyExact(amount, isAfter ? ofAfter : -ofBefore);
        }
    }

    ChangeSeries(SumRegistry registry, String name, Scale scale) {
        before = registry.means(name + ".before");
        after = registry.means(name + ".after");
        change = registry.means(name + ".change");
        this.scale = scale;
    }

    void add(int index, boolean isAfter, long amount) {
        long signed = scale.signed(isAfter, amount);
        (isAfter ? after : before).add(index, isAfter ? signed : -signed);
        change.add(index, signed);
    }

    /** Returns the sum over runs of the squared difference, in the amounts that the second scenario adds. */
    double squaredDifferences(int index) {
        return change.squares(index).get() / scale.ofAfter() / scale.ofAfter();
    }

    /** Takes what one unseen event would add to a run's amount per user. */
    ChangeEstimate get(int index, double event) {
        Ratio mean = change.get(index).over(scale.perUnit());
        return new ChangeEstimate(
                before.get(index).over(scale.perUnit()).value(),
                after.get(index).over(scale.perUnit()).value(),
                mean.value(),
                mean.standardError(),
                event / mean.y());
    }
}
