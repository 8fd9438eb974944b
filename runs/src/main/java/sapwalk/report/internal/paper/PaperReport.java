package sapwalk.report.internal.paper;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.internal.AtomicFiles;
import sapwalk.report.internal.page.Inputs;
import sapwalk.report.internal.page.Numbers;
import sapwalk.report.internal.page.Page;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.results.internal.CsvWriter;
import sapwalk.table.internal.text.Remarks;

/** Writes the reproduction's report, figures and tables from its finished experiments. */
public final class PaperReport {
    private static final String CLAIMS = "claims.csv";

    /** The tables that it writes beside the page. */
    public static final List<String> TABLES = List.of(CLAIMS, TableOne.FILE);

    private static final String METHOD = "Every verdict is computed from the figures beside it. ± is the 99.7%"
            + " interval (three standard errors, by Student's t), from the spread between networks or, on a single"
            + " network, between walks. A difference counts once it passes its margin. Margins add in squares between"
            + " experiments; within one they add in full, since its points share a seed. A fit holds if its whole"
            + " interval is within the tolerance, and does not hold if all of it is outside. The tolerances are ours.";

    private final Networks networks;
    private final boolean quick;
    private final Map<String, List<Claim>> claimsByTopic = new LinkedHashMap<>();
    private final List<Claim> improvements;

    public PaperReport(Map<PaperExperiment, Results> finished, boolean quick) {
        networks = new Networks(finished);
        this.quick = quick;
        ModelClaims models = new ModelClaims(networks);
        TheoryClaims theory = new TheoryClaims(networks);
        claimsByTopic.put("Layers", models.ofLayers());
        claimsByTopic.put("Theory", theory.ofPublished());
        claimsByTopic.put("Degree correlation", models.ofCorrelation());
        claimsByTopic.put("Pruning probability", models.ofPruningProbability());
        if (!networks.real().isEmpty()) {
            claimsByTopic.put("Real networks", RealClaims.of(networks));
        }
        improvements = theory.ofImproved();
    }

    /** Returns the statements of the paper that have this verdict. */
    public List<String> statements(Verdict verdict) {
        return claimsByTopic.values().stream()
                .flatMap(List::stream)
                .filter(claim -> claim.verdict() == verdict)
                .map(Claim::statement)
                .toList();
    }

    /** Returns one sentence that counts the verdicts. */
    public String tally() {
        int hold = statements(Verdict.HOLDS).size();
        int fail = statements(Verdict.DOES_NOT_HOLD).size();
        int open = statements(Verdict.NOT_RESOLVED).size();
        return "Claims of the paper tested: " + (hold + fail + open) + ". Hold: " + hold + ". Do not hold: " + fail
                + ". Not resolved: " + open + ".";
    }

    /** Returns, for each real network that is missing, where to get it. */
    public List<String> skipped() {
        return Stream.of(PaperExperiment.WIKI, PaperExperiment.EPINIONS)
                .filter(real -> !networks.has(real))
                .map(real -> Networks.name(real) + " was skipped. Download "
                        + (real == PaperExperiment.WIKI
                                ? "wikiElec.ElecBs3.txt.gz from https://snap.stanford.edu/data/wiki-Elec.html"
                                : "soc-sign-epinions.txt.gz from https://snap.stanford.edu/data/soc-sign-epinions.html")
                        + " into a folder, and name it with --data.")
                .toList();
    }

    public void write(Path folder, Remarks remarks, String command) {
        writeClaims(folder);
        if (!networks.real().isEmpty()) {
            new TableOne(networks).write(folder);
        }
        Page page = new Page(
                "Self-avoiding pruning random walk on signed network: a reproduction",
                new Inputs(remarks, Optional::empty));
        addOverview(page);
        addFigures(page);
        page.heading("Claims").paragraph(METHOD);
        claimsByTopic.forEach((topic, claims) -> addClaims(page.subheading(topic), claims));
        addClaims(page.subheading("Two improvements that are not in the paper"), improvements);
        addExperiments(page, folder);
        page.command(command).write(folder);
    }

    private void addOverview(Page page) {
        page.paragraph("The paper is by H. Wang, C. Qu, C. Jiao and W. Ruszel, New J. Phys. 21, 035001 (2019). The"
                        + " figures have the numbers of its preprint."
                        + (quick ? " This is a quick run on small samples, which leaves much unresolved." : ""))
                .paragraph(tally());
        List<List<String>> exceptions = Stream.of(Verdict.DOES_NOT_HOLD, Verdict.NOT_RESOLVED)
                .flatMap(verdict -> statements(verdict).stream().map(claim -> List.of(claim, verdict.words())))
                .toList();
        if (!exceptions.isEmpty()) {
            page.table(List.of("Claim", "Verdict"), exceptions);
        }
    }

    private void addFigures(Page page) {
        PaperFigures figures = new PaperFigures(networks, page);
        page.heading("Six model networks")
                .paragraph("Each is named by its positive and its negative layer, and has 1,000 nodes and mean degrees"
                        + " of 4 unless stated. Theory is drawn over the three ER-ER networks.");
        figures.addLayers();
        page.heading("Degree correlation");
        figures.addCorrelation();
        page.heading("Pruning probability");
        figures.addPhases();
        page.heading("Real networks");
        skipped().forEach(page::paragraph);
        if (!networks.real().isEmpty()) {
            page.paragraph("Table 1. The data are SNAP's (Leskovec, Huttenlocher and Kleinberg, 2010). Epinions is"
                    + " sampled by the paper's recipe; where its row differs from the published one, the comparisons"
                    + " with Wiki are about another network than the paper's.");
            new TableOne(networks).addTo(page);
            figures.addReal();
        }
    }

    private static void addClaims(Page page, List<Claim> claims) {
        page.table(
                List.of("Claim", "Test", "Measured", "Verdict"),
                claims.stream()
                        .map(claim -> List.of(
                                claim.statement(),
                                claim.test() + ".",
                                claim.evidence().stream().map(Estimate::text).collect(Collectors.joining("\n")),
                                claim.verdict().words()))
                        .toList());
    }

    private void addExperiments(Page page, Path folder) {
        List<List<String>> rows = Stream.of(PaperExperiment.values())
                .filter(networks::has)
                .map(experiment -> {
                    List<Row> points = networks.results(experiment).rows("summary");
                    double walks = points.stream()
                            .mapToDouble(row -> row.number("walks"))
                            .sum();
                    return List.of(experiment.fileName() + "/", Numbers.plain(points.size()), Numbers.plain(walks));
                })
                .toList();
        page.heading("Experiments")
                .paragraph("Each is an ordinary result folder beside this page, with its params.yaml and tables.")
                .table(List.of("Folder", "Points", "Walks"), rows);
        Stream.of(PaperExperiment.values())
                .filter(networks::has)
                .forEach(experiment -> page.linksInto(folder, experiment.fileName()));
    }

    private void writeClaims(Path folder) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvWriter table = new CsvWriter(bytes, List.of())) {
            table.row("topic", "claim", "test", "verdict", "case", "value", "margin");
            claimsByTopic.forEach((topic, claims) -> writeRows(table, topic, claims));
            writeRows(table, "Improvements", improvements);
        }
        AtomicFiles.write(folder.resolve(CLAIMS), bytes.toByteArray());
    }

    private static void writeRows(CsvWriter table, String topic, List<Claim> claims) {
        for (Claim claim : claims) {
            String verdict = claim.verdict().words();
            for (Estimate one : claim.evidence()) {
                table.row(topic, claim.statement(), claim.test(), verdict, one.label(), one.value(), one.margin());
            }
        }
    }
}
