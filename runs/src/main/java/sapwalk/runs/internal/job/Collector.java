package sapwalk.runs.internal.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import sapwalk.params.Key;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.results.internal.CsvWriter;
import sapwalk.runs.internal.measure.MarketTables;
import sapwalk.runs.internal.measure.NodeTables;
import sapwalk.runs.internal.measure.Tally;
import sapwalk.runs.internal.measure.TheoryTables;
import sapwalk.runs.internal.measure.Totals;
import sapwalk.runs.internal.measure.WalkTables;
import sapwalk.runs.internal.work.Outcome;
import sapwalk.runs.internal.work.Plan;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.Units;

/** Adds up outcomes, which come in order, and writes each point's rows as the point is finished. */
final class Collector {
    private final Plan plan;
    private final Runner runner;
    private final TableStore store;
    private int point;
    private long runsDone;
    private Tally network = new Tally();
    private Totals totals = new Totals();
    private boolean explainedEvolution;

    Collector(Plan plan, Runner runner, TableStore store) {
        this.runner = runner;
        this.plan = plan;
        this.store = store;
    }

    Units remaining() {
        return new Units(plan, point, runsDone, runner);
    }

    /** Returns the share that is done, taking all points as equal. */
    double shareDone() {
        return point == plan.size() ? 1 : (point + (double) runsDone / plan.runs(point)) / plan.size();
    }

    void add(Outcome outcome) {
        Parameters parameters = plan.point(point);
        if (parameters.get(RunKeys.PURCHASES)) {
            writePurchases(outcome.purchaseRows());
        }
        for (Tally tally : outcome.tallies()) {
            if (network.runs() == 0) {
                network = tally;
            } else {
                network.add(tally);
            }
            if (network.runs() == parameters.runs()) {
                totals.add(network, parameters.segments().size());
                network = new Tally();
            }
        }
        runsDone = outcome.unit().to();
        if (runsDone == plan.runs(point)) {
            writePoint(parameters);
            point++;
            runsDone = 0;
            totals = new Totals();
        }
    }

    private void writePurchases(byte[] rows) {
        open("purchases", "run,user,tick,node,network").close();
        try {
            store.append("purchases").write(rows);
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write the purchases", failure);
        }
    }

    private void writePoint(Parameters parameters) {
        WalkTables.write(parameters, totals, this::open);
        if (!runner.extendsModels()) {
            TheoryTables.write(parameters, this::open);
        }
        if (plan.isMarket()) {
            MarketTables.write(parameters, totals, this::open);
        }
        if (parameters.networks() == 1) {
            NodeTables nodes = new NodeTables(totals, plan.network(point, 0), plan.hasLabels());
            nodes.writeVisits(this::open);
            if (plan.isMarket()) {
                nodes.writeSales(this::open);
            }
        }
        boolean leftOut = parameters.get(RunKeys.EVOLUTION) && !totals.hasEvolution();
        if (leftOut && parameters.get(MarketKeys.USERS) > 1 && !explainedEvolution) {
            explainedEvolution = true;
            LogManager.getLogger(Collector.class)
                    .info("N(t) and E[D+(t)] are left out where users can affect each other: a walk then has no pruned"
                            + " network of its own. ticks.csv follows the market instead.");
        }
    }

    private CsvWriter open(String table, String columns) {
        if (!store.has(table)) {
            List<String> swept =
                    plan.parameters().sweptKeys().stream().map(Key::name).toList();
            try (CsvWriter header = new CsvWriter(store.append(table), swept)) {
                header.row((Object[]) columns.split(",", -1));
            }
        }
        return new CsvWriter(store.append(table), plan.sweptValues(point));
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(point);
        out.writeLong(runsDone);
        network.write(out);
        totals.write(out);
    }

    void read(DataInput in) throws IOException {
        point = in.readInt();
        runsDone = in.readLong();
        network = Tally.read(in);
        totals = Totals.read(in);
    }
}
