package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.extension.Extension;
import sapwalk.extension.Extensions;
import sapwalk.extension.internal.CodeFile;
import sapwalk.internal.Checksums;
import sapwalk.model.Checkpoints;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.model.User;
import sapwalk.params.LoadedExtension;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.runs.Batch;
import sapwalk.runs.Folders;

/** The manual's examples, and what goes wrong with code of one's own. */
class ExtensionTest {
    private static final Path EXAMPLES = Folders.PARAMS.resolveSibling("docs/examples");
    private static final String SHOP =
            " ROOT/params/stock-out.yaml --set market.users=200 --runs 12 --no-report --extension ROOT/docs/examples/";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void openShell() {
        shell = new Shell(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "Promotion.java --set promotion.product=Speaker, 'promotion.reach=[0,0.5]', promoted_sales",
        "WordOfMouth.java, 'word.chance=[0,0.5]', tips_per_user",
        "Reorder.java, 'reorder.level=[0,30]', orders"
    })
    void aKeyIsSweptAndItsMeasureFollowsOnAnyNumberOfThreads(String example, String sweep, String measure)
            throws IOException {
        String command = "run" + SHOP + example + " --set sweep." + sweep;
        shell.succeed(command + " --threads 3 --out HERE/three");

        assertThat(shell.succeed(command + " --threads 1 --out HERE/one")).contains(measure);
        assertThat(Folders.tables(folder.resolve("one"))).isEqualTo(Folders.tables(folder.resolve("three")));
        List<Row> points = Results.read(folder.resolve("one")).rows("summary");
        assertThat(points.get(1).number(measure) - points.get(0).number(measure))
                .isGreaterThan(4
                        * Math.hypot(
                                points.get(0).number(measure + "_se"),
                                points.get(1).number(measure + "_se")));
    }

    @Test
    void aResultNamesItsExtensionAndNeedsIt() throws IOException {
        Path code = Files.copy(EXAMPLES.resolve("Promotion.java"), folder.resolve("MyRule.java"));
        String with = " --extension HERE/MyRule.java --no-report";
        shell.succeed("run --networks 2 --set promotion.reach=0.3 --out HERE/out" + with);

        assertThat(folder.resolve("out/params.yaml"))
                .content()
                .contains("promotion: " + Checksums.ofFile(code), "reach: 0.3");
        assertThat(shell.refuse("run HERE/out/params.yaml")).contains("need the extension promotion", "--extension");
        assertThat(shell.refuse("run --set promotion.reach=0.3")).contains("unknown key", "--extension");
        assertThat(shell.refuse("run --set promotion.reach=2" + with)).contains("from 0 to 1");
        assertThat(shell.succeed("run HERE/out/params.yaml --out HERE/out" + with))
                .contains("already holds");
        shell.succeed("run HERE/out/params.yaml --out HERE/again" + with);
        assertThat(Folders.tables(folder.resolve("again"))).isEqualTo(Folders.tables(folder.resolve("out")));

        Files.writeString(code, Files.readString(code).replace("< reach", "< reach / 2"));
        assertThat(shell.refuse("run HERE/out/params.yaml --out HERE/out" + with))
                .contains("the extension promotion has changed");
        assertThat(shell.succeed("run HERE/out/params.yaml --out HERE/changed" + with))
                .contains("came from other code");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            < reach;                | < raech;                       | Rule.java, line 33: cannot find symbol
            model.tick() >= from    | 1 / from > 0                   | by zero
            swayed && user.mayWishFor(product) | swayed             | Ask User.mayWishFor first
            "promotion.from"        | "from"                         | must be called promotion.something
            return "promotion"      | return "walk"                  | cannot be called 'walk'
            0.05, 0, 1              | 5, 0, 1                        | promotion.reach must be a number from 0 to 1
            private int product;    | int product; Promotion(int x) {} | needs a constructor without arguments
            """)
    void aFaultInTheCodeIsBadInput(String right, String wrong, String message) throws IOException {
        Files.writeString(
                folder.resolve("Rule.java"),
                Files.readString(EXAMPLES.resolve("Promotion.java")).replace(right, wrong));

        assertThat(shell.refuse("run --networks 1 --extension HERE/Rule.java --out HERE/out"))
                .contains(message);
    }

    @Test
    void aJarServesAsTheSourceDoes() throws IOException {
        Files.copy(CodeFile.read(EXAMPLES.resolve("Reorder.java")).jar(), folder.resolve("mine.jar"));
        Files.writeString(folder.resolve("text.jar"), "text");
        shell.succeed("run" + SHOP + "Reorder.java --out HERE/source");
        shell.succeed("run" + SHOP.replace("ROOT/docs/examples/", "HERE/mine.jar") + " --out HERE/jar");

        assertThat(Folders.tables(folder.resolve("jar"))).isEqualTo(Folders.tables(folder.resolve("source")));
        assertThat(shell.refuse("run --extension HERE/text.jar")).contains("is not a jar");
    }

    /** A change from nothing has the error of what it changes to, and a scenario against itself has none. */
    @ParameterizedTest
    @CsvSource({"1, 12", "4, 3"})
    void aComparisonGivesThePairedChangeOfItsMeasures(int networks, int runs) {
        String market = " --set market.users=30 --networks " + networks + " --runs " + runs
                + " --no-report --extension ROOT/docs/examples/WordOfMouth.java --out HERE/";
        shell.succeed("run" + market + "alone");
        shell.succeed("compare --set word.chance=0 --with word.chance=0.1" + market + "up");
        shell.succeed("compare --with word.chance=0" + market + "down");
        shell.succeed("compare" + market + "same");
        Row alone = Results.read(folder.resolve("alone")).summary();

        Map.of("up", 1, "down", -1, "same", 0).forEach((name, sign) -> {
            Row change =
                    Results.read(folder.resolve(name)).rows("changes-measures").get(0);
            assertThat(change.number("change")).isCloseTo(sign * alone.number("tips_per_user"), within(1e-9));
            assertThat(change.number("change_se"))
                    .isCloseTo(Math.abs(sign) * alone.number("tips_per_user_se"), within(1e-9));
        });
    }

    @Test
    void itsKeysAreVariedAndItsMeasuresGetIndices() {
        shell.succeed(
                "sensitivity --networks 1 --runs 200 --set network.nodes=100 --vary promotion.reach=0..0.2 --vary market.popularity=0..1"
                        + " --samples 16 --no-report --extension ROOT/docs/examples/Promotion.java --out HERE");

        assertThat(shell.out()).contains("promoted_sales\npromotion.reach matters most");
    }

    @Test
    void adviceFollowsItsRules() {
        String advise =
                "advise ROOT/params/seven.yaml --action add-positive --budget 1 --target a --effort 0.001 --no-report --out HERE/";
        shell.succeed(
                advise
                        + "promoted --extension ROOT/docs/examples/Promotion.java --set promotion.product=a --set promotion.reach=1");
        shell.succeed(advise + "plain");
        Row promoted =
                Results.read(folder.resolve("promoted")).rows("advice-summary").get(0);
        Row plain = Results.read(folder.resolve("plain")).rows("advice-summary").get(0);

        assertThat(promoted.number("before") - plain.number("before"))
                .isGreaterThan(4 * Math.hypot(promoted.number("before_se"), plain.number("before_se")));
    }

    @Test
    void aCheckpointNeedsItsExtensionAndGoesOnWithIt() throws IOException {
        List<LoadedExtension> reorder = Extensions.load(EXAMPLES.resolve("Reorder.java"));
        SapModel model = Scenario.of(Parameters.read(Folders.PARAMS.resolve("stock-out.yaml"), reorder)
                        .with("reorder.units", 3))
                .model(0);
        model.start();
        while (model.tick() < 55 && model.schedule.step(model)) {}
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        model.writeToCheckpoint(bytes);
        SapModel restored = Checkpoints.read(new ByteArrayInputStream(bytes.toByteArray()), reorder, any -> {});
        while (model.schedule.step(model)) {}
        while (restored.schedule.step(restored)) {}

        assertThat(restored.getRevenue()).isEqualTo(model.getRevenue());
        assertThat(restored.getLostSales()).isEqualTo(model.getLostSales());
        assertThatThrownBy(() -> Checkpoints.read(new ByteArrayInputStream(bytes.toByteArray())))
                .hasMessageContaining("need the extension reorder");
    }

    /** Sends every user home after one purchase. */
    static final class Single implements Extension {
        @Override
        public String name() {
            return "single";
        }

        @Override
        public void setUp(SapModel model) {
            model.changeMoveRule(usual -> user -> User.NONE);
        }
    }

    @Test
    void aProgramsExtensionRunsTwiceIntoOneFolder() {
        Batch batch = Batch.of(Parameters.parse("networks: 2").withExtensions(Extensions.of(Single::new)));
        batch.runInto(folder);

        assertThat(batch.runInto(folder).summary().number("mean_purchases")).isEqualTo(1);
    }

    @Test
    void theFolderOfASetUpSaysThatOutsideCodeTookPart() {
        Batch.of(Parameters.parse("networks: 2")).withSetUp(new Single()::setUp).runInto(folder);

        assertThat(folder.resolve("params.yaml")).content().contains("outsideCode: true");
        assertThat(shell.refuse("run HERE/params.yaml")).contains("code of its own");
    }
}
