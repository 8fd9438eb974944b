import sapwalk.model.MoveRule;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.runs.Batch;
import sim.engine.SimState;
import sim.engine.Steppable;

/** From tick 50 an advert for one product reaches more and more users, who buy it next if they still can. */
public final class Promotion implements Steppable, Observer {
    private static final int PRODUCT = 7;

    private double reach;

    /** Called once for each model, so that every thread has a promotion of its own. */
    static void addTo(SapModel model) {
        Promotion promotion = new Promotion();
        model.addAgent(50, promotion);
        model.addObserver(promotion);
        model.changeMoveRule(usual -> user -> promotion.next(user, usual));
    }

    @Override
    public void runStarted(SapModel model) {
        reach = 0;
    }

    @Override
    public void step(SimState state) {
        reach = Math.min(0.05, reach + 0.005);
    }

    private int next(User user, MoveRule usual) {
        boolean persuaded = reach > 0 && user.isOpen(PRODUCT) && user.random().nextDouble() < reach;
        return persuaded ? PRODUCT : usual.next(user);
    }

    public static void main(String[] args) {
        Batch batch = Batch.of(Parameters.parse("{networks: 1, runs: 50, market: {users: 500, arrivalRate: 5}}"));
        print("without", batch.run());
        print("with", batch.withSetUp(Promotion::addTo).run());
    }

    private static void print(String when, Results results) {
        double sales = results.rows("sales").get(PRODUCT).number("sales");
        System.out.println("Sales " + when + " the promotion: " + Math.round(sales));
    }
}
