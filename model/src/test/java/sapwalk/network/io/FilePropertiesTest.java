package sapwalk.network.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sapwalk.network.io.Samples.links;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import sapwalk.BadInputException;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.params.FileKeys;
import sapwalk.products.internal.io.ProductFile;

class FilePropertiesTest {
    private static final List<String> AWKWARD_IDS = List.of(
            "=SUM(A1)",
            "'=x",
            "-5",
            "+",
            "-",
            "007",
            "7",
            "1.0",
            "2.0",
            "<b>",
            "a,b",
            "a;b",
            "x y",
            " pad ",
            "\"q\"",
            "#tag",
            "% c",
            "//",
            "茶",
            "😀",
            "two\nlines",
            "t\tab",
            "source",
            "target",
            "sign",
            "n0",
            "{'a': 1}",
            "graph [",
            "NA",
            "a|b",
            "\\");

    private static final List<String> WHOLE_FILES = List.of(
            GraphFormatsTest.GRAPHML,
            GraphFormatsTest.GEXF,
            GraphFormatsTest.GML,
            "Title\n4 3\nsource;target;sign;weight\n\"a\";b;+;1,5\nb;c;-;2\nc;d;+;1\n",
            "% sym signed\n1 2 1\n2 3 -1\n3 4 1\n4 5 1\n1 5 -1\n2 5 1\n",
            "a b {'weight': np.float64(-1.0), 'x': [1, 'y']}\nb c {'weight': 2}\n",
            ",a,b,c\na,0,1,-1\nb,1,0,2\nc,-1,2,0\n",
            "0 1 0 0\n1 0 -1 0\n0 -1 0 1\n0 0 1 0\n",
            "*Vertices 3\n1 \"a\"\n2 b\n*Arcs :1 \"x\"\n1 2 -1\n2: 2 3\n*Edgeslist\n1 2 3\n*Matrix\n0 1 0\n0 0 0\n0 0 0\n",
            "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1\n2 3 -1\n",
            "%%MatrixMarket matrix array real symmetric\n2 2\n0\n-1\n0\n",
            "E\t1\nT\t2004\nU\t1\tx\nN\t2\ty\nV\t-1\t3\t2004\tz\n",
            "SRC:a\nTGT:b\nVOT:1\n\nSRC:c\nTGT:b\nVOT:-1\n",
            "{\"asin\": \"A\", \"title\": \"&#233;\", \"also_buy\": [\"B\"]}\n{\"asin\": \"B\", \"also_view\": []}\n",
            "{'asin': 'A', 'title': '\\xe9', 'related': {'also_viewed': ['B']}}\n{'asin': 'B'}\n",
            "dl n=2 nm=2\nlabels:\na,b\nlevel labels:\npos neg\ndata:\n0 1\n1 0\n0 0\n0 0\n",
            "dl n=3 format=edgelist1\nlabels embedded\ndata:\na b 1\n!\na c -1\n",
            "{\"nodes\": [{\"id\": \"a\"}, {\"id\": [1]}], \"links\": [{\"source\": \"a\", \"target\": [1], \"w\": -1}]}",
            "a\tpos\tb\tc\nb\tneg\tc\nd\n",
            "s,a,b,All\nb,1,,1\nc,-1,2,1\nAll,0,2,2\n",
            "2 3 3\n0 0 1\n0 1 -1\n1 2 1\n",
            "id;name;price;stock\na;Tea;1.299,00 kr;3\nb;Mug;;\n",
            "node,stock\ntea,12\nmilk,3\n");

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.of("n.csv", "n.tsv", "n.csv.gz", "n.graphml", "n.graphml.gz");
    }

    @Property(tries = 400, seed = "1")
    void whatIsWrittenReadsBack(@ForAll long seed, @ForAll("names") String name, @ForAll boolean named)
            throws IOException {
        SignedNetwork network = randomNetwork(new Random(seed), named);
        Path folder = Files.createTempDirectory("written");
        Path file = folder.resolve(name);
        NetworkFiles.write(network, file);
        SignedNetwork back = NetworkFiles.read(file).network();
        Files.delete(file);
        Files.delete(folder);

        assertThat(back.nodes()).isEqualTo(network.nodes());
        assertThat(byId(back)).isEqualTo(byId(network));
        if (!named) {
            assertThat(links(back)).isEqualTo(links(network));
        }
    }

    @Property(tries = 20, seed = "4")
    void idsOfAnyLengthAndScriptStayApart(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> ids = Stream.generate(() -> "x".repeat(random.nextInt(28))
                        + "abéš".charAt(random.nextInt(4))
                        + "y".repeat(random.nextInt(4)))
                .limit(600)
                .toList();
        SignedNetwork network = Samples.read(
                        ids.stream().map(id -> "hub," + id + ",-1").collect(Collectors.joining("\n")))
                .network();
        assertThat(IntStream.range(0, network.nodes()).mapToObj(network::id))
                .containsExactlyElementsOf(Stream.concat(Stream.of("hub"), ids.stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    @Property(tries = 100, seed = "2")
    void theOrderOfRowsDoesNotMatter(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> rows = Stream.generate(
                        () -> random.nextInt(12) + ",x" + random.nextInt(3) + "," + random.nextGaussian())
                .limit(80)
                .collect(Collectors.toCollection(ArrayList::new));
        String before = links(String.join("\n", rows));
        Collections.shuffle(rows, random);
        assertThat(links(String.join("\n", rows))).isEqualTo(before);
    }

    @Property(tries = 1000, seed = "3")
    void aDamagedFileGivesANetworkOrAClearError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = WHOLE_FILES.get(random.nextInt(WHOLE_FILES.size())).getBytes(UTF_8);
        bytes = switch (random.nextInt(10)) {
            case 0 -> Samples.gzip(bytes);
            case 1 -> Samples.zip(bytes, "links");
            default -> bytes;
        };
        for (int faults = 1 + random.nextInt(4); faults > 0; faults--) {
            bytes = damage(bytes, random);
        }
        FileKeys.Format[] formats = FileKeys.Format.values();
        String format = "format=" + formats[random.nextInt(5) > 0 ? 0 : random.nextInt(formats.length)];
        List<Function<Path, Object>> readers = List.of(
                file -> Samples.read(file, format),
                ProductTables::readUnits,
                ProductTables::readPairs,
                ProductFile::read);
        for (Function<Path, Object> reader : readers) {
            try {
                assertThat(Samples.withFile(bytes, reader)).isNotNull();
            } catch (BadInputException clear) {
                assertThat(clear.getMessage()).contains("sample").endsWith(".").doesNotContain("\n", "Exception");
            }
        }
    }

    private static byte[] damage(byte[] bytes, Random random) {
        int from = random.nextInt(bytes.length + 1);
        int to = Math.min(bytes.length, from + random.nextInt(12));
        String marks = "\n\n\t ,;\"'#%*-+:[]{}<>&\\0129";
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        damaged.write(bytes, 0, from);
        int resume = switch (random.nextInt(6)) {
            case 0 -> bytes.length;
            case 1 -> to;
            case 2 -> {
                damaged.write(bytes, from, to - from);
                yield from;
            }
            default -> {
                damaged.write(
                        random.nextInt(4) == 0 ? random.nextInt(256) : marks.charAt(random.nextInt(marks.length())));
                yield Math.min(bytes.length, from + random.nextInt(2));
            }
        };
        damaged.write(bytes, resume, bytes.length - resume);
        return damaged.toByteArray();
    }

    private static SignedNetwork randomNetwork(Random random, boolean named) {
        int nodes = 1 + random.nextInt(random.nextBoolean() ? 5 : AWKWARD_IDS.size());
        List<String> ids = new ArrayList<>(AWKWARD_IDS);
        Collections.shuffle(ids, random);
        NetworkBuilder builder = named ? SignedNetwork.builder(ids.subList(0, nodes)) : SignedNetwork.builder(nodes);
        double density = random.nextDouble();
        boolean weighted = random.nextBoolean();
        for (int source = 0; source < nodes; source++) {
            for (int target = 0; target < source; target++) {
                if (random.nextDouble() < density * density) {
                    double weight = weighted ? Math.exp(20 * random.nextGaussian()) : 1;
                    builder.link(source, target, random.nextBoolean() ? weight : -weight);
                }
            }
        }
        return builder.build();
    }

    private static Map<Set<String>, Double> byId(SignedNetwork network) {
        Map<Set<String>, Double> links = new HashMap<>();
        IntStream.range(0, network.nodes()).forEach(node -> links.put(Set.of(network.id(node)), 0.0));
        network.forEachLink(
                (source, target, weight) -> links.put(Set.of(network.id(source), network.id(target)), weight));
        return links;
    }
}
