package sapwalk.paper.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.measures.Tables;
import sapwalk.report.internal.number.Numbers;
import sapwalk.report.internal.page.Document;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.measure.BatchTables;

/** The reproduction's claims, words and figures, from its finished experiments. */
final class PaperReport {
    static final ResultFile CLAIMS = ResultFile.table("claims", "Every claim with its measurements")
            .text("topic,claim,test,verdict,case")
            .numbers("value,margin")
            .usedAs(ResultFile.Use.SUMMARY);

    private static final String METHOD = "Every verdict is computed from the figures beside it. Brackets hold the 99.7%"
            + " interval (three standard errors, by Student's t), from the spread between networks or, on a single"
            + " network, between walks. A difference counts once it passes its margin. Margins add in squares between"
            + " experiments; within one they add in full, since its points share a seed. A fit holds if its whole"
            + " interval is within the tolerance, and does not hold if all of it is outside. The tolerances are ours.";

    private final PaperNetworks networks;
    private final boolean quick;
    private final Map<String, List<Claim>> claimsByTopic = new LinkedHashMap<>();
    private final List<Claim> improvements;

    PaperReport(Map<PaperExperiment, Results> finished, boolean quick) {
        networks = new PaperNetworks(finished);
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
    private List<String> statements(ClaimVerdict verdict) {
        return claimsByTopic.values().stream()
                .flatMap(List::stream)
                .filter(claim -> claim.verdict() == verdict)
                .map(Claim::statement)
                .toList();
    }

    /** Returns one sentence that counts the verdicts. */
    private String tally() {
        int hold = statements(ClaimVerdict.HOLDS).size();
        int fail = statements(ClaimVerdict.DOES_NOT_HOLD).size();
        int open = statements(ClaimVerdict.NOT_RESOLVED).size();
        return "Claims of the paper tested: " + (hold + fail + open) + ". Hold: " + hold + ". Do not hold: " + fail
                + ". Not resolved: " + open + ".";
    }

    /** Returns, for each real network that is missing, where to get it. */
    private List<String> skipped() {
        return Stream.of(PaperExperiment.WIKI, PaperExperiment.EPINIONS)
                .filter(real -> !networks.has(real))
                .map(real -> PaperNetworks.name(real) + " was skipped. Download "
                        + (real == PaperExperiment.WIKI
                                ? "wikiElec.ElecBs3.txt.gz from https://snap.stanford.edu/data/wiki-Elec.html"
                                : "soc-sign-epinions.txt.gz from https://snap.stanford.edu/data/soc-sign-epinions.html")
                        + " into a folder, and name it with --data.")
                .toList();
    }

    void write(Tables tables) {
        Tables.Table table = CLAIMS.open(tables);
        claimsByTopic.forEach((topic, claims) -> writeRows(table, topic, claims));
        writeRows(table, "Improvements", improvements);
        if (!networks.real().isEmpty()) {
            new TableOne(networks).write(tables);
        }
    }

    void addTo(Document document, Path folder) {
        addOverview(document.title("Self-avoiding pruning random walk on signed network: a reproduction"));
        if (!document.isDetailed()) {
            return;
        }
        addFigures(document);
        document.heading("Claims").paragraph(METHOD);
        claimsByTopic.forEach((topic, claims) -> addClaims(document.subheading(topic), claims));
        addClaims(document.subheading("Two improvements that are not in the paper"), improvements);
        addExperiments(document, folder);
    }

    private void addOverview(Document document) {
        document.paragraph("The paper is by H. Wang, C. Qu, C. Jiao and W. Ruszel, New J. Phys. 21, 035001 (2019). The"
                        + " figures have the numbers of its preprint."
                        + (quick ? " This is a quick run on small samples, which leaves much unresolved." : ""))
                .paragraph(tally());
        List<List<String>> exceptions = Stream.of(ClaimVerdict.DOES_NOT_HOLD, ClaimVerdict.NOT_RESOLVED)
                .flatMap(verdict -> statements(verdict).stream().map(claim -> List.of(verdict.words(), claim)))
                .toList();
        document.table(List.of("Verdict", "Claim"), exceptions);
        skipped().forEach(document::paragraph);
    }

    private void addFigures(Document document) {
        PaperFigures figures = new PaperFigures(networks, document);
        document.heading("Six model networks")
                .paragraph("Each is named by its positive and its negative layer, and has 1,000 nodes and mean degrees"
                        + " of 4 unless stated. Theory is drawn over the three ER-ER networks.");
        figures.addLayers();
        document.heading("Degree correlation");
        figures.addCorrelation();
        document.heading("Pruning probability");
        figures.addPhases();
        if (!networks.real().isEmpty()) {
            document.heading("Real networks")
                    .paragraph("Table 1. The data are SNAP's (Leskovec, Huttenlocher and Kleinberg, 2010). Epinions is"
                            + " sampled by the paper's recipe; where its row differs from the published one, the comparisons"
                            + " with Wiki are about another network than the paper's.");
            new TableOne(networks).addTo(document);
            figures.addReal();
        }
    }

    private static void addClaims(Document document, List<Claim> claims) {
        document.table(
                List.of("Claim", "Test", "Measured", "Verdict"),
                claims.stream()
                        .map(claim -> List.of(
                                claim.statement(),
                                claim.test() + ".",
                                claim.evidence().stream().map(Measurement::text).collect(Collectors.joining("\n")),
                                claim.verdict().words()))
                        .toList());
    }

    private void addExperiments(Document document, Path folder) {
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
        document.heading("Experiments")
                .paragraph("Each is an ordinary result folder beside this page, with its params.yaml and tables.")
                .table(List.of("Folder", "Points", "Walks"), rows);
        Stream.of(PaperExperiment.values())
                .filter(networks::has)
                .map(PaperExperiment::fileName)
                .forEach(name -> document.links(
                        name + "/",
                        ResultFile.inFolder(folder.resolve(name), BatchTables.ALL).stream()
                                .map(file -> name + "/" + file.name())
                                .toList()));
    }

    private static void writeRows(Tables.Table table, String topic, List<Claim> claims) {
        for (Claim claim : claims) {
            String verdict = claim.verdict().words();
            for (Measurement one : claim.evidence()) {
                table.row(topic, claim.statement(), claim.test(), verdict, one.label(), one.value(), one.margin());
            }
        }
    }
}
