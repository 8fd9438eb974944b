package sapwalk.report.internal.number;

import java.util.function.DoubleFunction;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;

/**
 * How an amount per user is shown: for so many users, and with these words after it.
 *
 * @param words such as "a day"
 */
public record Rate(double users, String words) {
    public static final Rate PER_USER = new Rate(1, "per user");

    /** Returns the rate per trading day if the scenario says how many users come on one, and otherwise per user. */
    public static Rate of(Parameters scenario) {
        return scenario.get(MarketKeys.USERS_PER_DAY)
                .map(users -> new Rate(users, "a day"))
                .orElse(PER_USER);
    }

    public Interval of(Interval perUser) {
        return perUser.times(users);
    }

    /** Returns such as "revenue falls by about 120 a day (95 to 150)". A noun that ends in s is taken as a plural. */
    public String clause(String noun, Interval changePerUser) {
        Interval change = of(changePerUser);
        // A sentence reads better with fewer digits than a table has.
        DoubleFunction<String> rounded = change.times(3)::rounded;
        String ending = noun.endsWith("s") ? "" : "s";
        if (change.hasWidth() && !change.excludesZero()) {
            return noun + " show" + ending + " no clear change (" + rounded.apply(change.low()) + " to +"
                    + rounded.apply(change.high()) + " " + words + ")";
        }
        if (change.value() == 0) {
            return noun + " stay" + ending + " the same";
        }
        Interval size = change.times(Math.signum(change.value()));
        return noun + (change.value() > 0 ? " rise" : " fall") + ending + " by about " + rounded.apply(size.value())
                + " " + words
                + (size.hasWidth() ? " (" + rounded.apply(size.low()) + " to " + rounded.apply(size.high()) + ")" : "");
    }
}
