package sapwalk.runs.internal.measure;

import sapwalk.model.Departure;
import sapwalk.model.SapModel;
import sapwalk.model.User;

/** Records lengths, visits and reasons for leaving. */
final class WalkRecorder extends Recorder {
    private long users;
    private long walks;
    private long purchases;

    @Override
    public void left(User user, Departure reason) {
        users++;
        tally.departures.count(Tally.departureIndex(user.segment(), reason), 1);
        if (user.purchases() > 0) {
            walks++;
            purchases += user.purchases();
            tally.walksByLength.count(user.purchases() - 1, 1);
            Sums visits = tally.visits;
            visits.reserve(user.model().network().nodes());
            for (int step = 0; step < user.purchases(); step++) {
                visits.countReserved(user.purchase(step));
            }
        }
    }

    @Override
    public void runFinished(SapModel model) {
        tally.perRun.add(Tally.STEPS_PER_WALK, purchases - walks, walks);
        tally.perRun.add(Tally.PURCHASES_PER_USER, purchases, users);
        users = 0;
        walks = 0;
        purchases = 0;
    }
}
