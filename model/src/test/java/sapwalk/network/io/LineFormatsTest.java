package sapwalk.network.io;

import static org.assertj.core.api.Assertions.assertThat;
import static sapwalk.network.io.Samples.links;
import static sapwalk.network.io.Samples.options;
import static sapwalk.network.io.Samples.read;
import static sapwalk.network.io.Samples.refusal;
import static sapwalk.network.io.Samples.text;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.network.SignedNetwork;

/** The formats that are neither tables nor XML nor GML. In the tables of cases, ¶ is a line end and → a tab. */
class LineFormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            *Vertices 3¶1 "a" 0.1 0.2¶2 b¶3 "c"¶*Edges¶1 2¶1 3 -1 c Red¶2 3 2.5
            % note¶*network n¶*vertices 3¶3 c¶1 a¶2 b¶*arcs¶1 3 -1¶¶*Edgeslist¶1 2¶*EDGES¶2 3 2.5 [1-3]
            *Vertices 3¶1 a¶2 b¶3 c¶*Matrix¶0 1 -1 1¶0 2.5¶-1 2.5 0¶*Partition p¶*Vertices 3¶1¶2¶1
            *Vertices 3¶1 a¶2 b¶3 c¶*Arcs :1 "positive"¶1 2¶2 3 2.5¶*Arcs :2 "negative"¶1 3 1
            *Vertices 3¶1 a¶2 b¶3 c¶*Edges¶1 2 c Blue¶1 3 1.0 sign -1¶2 3 2.5
            """)
    void readsPajek(String file) {
        LoadedNetwork loaded = read(text(file));
        assertThat(links(loaded)).isEqualTo("a+b a-c b+c*2.5");
        assertThat(loaded.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            *Vertices 4¶*Edges¶1 2 -1 ¦ ¦ 1-2 3 4
            *Vertices 3¶1 x¶2 x¶3 y¶*Edges¶1 2 -1 ¦ ¦ 1-2 3
            *Vertices 3 1¶*Matrix¶1 -1 ¦ ¦ 1+2 1-3
            *Vertices 3¶*Arcslist :1 "LK"¶1 2¶*Arcslist :2 "DLK"¶1 3¶*Arcslist :3 "X"¶2 3 ¦ signs={LK: +, DLK: negative} ¦ 1+2 1-3
            *Vertices 3¶*Arcs :1 "LK"¶*Arcs :2 "DLK"¶*Arcs¶1: 1 2¶2: 1 3 ¦ signs={LK: +, DLK: negative} ¦ 1+2 1-3
            %%MatrixMarket matrix coordinate integer general¶% note¶4 4 2¶2 1 1¶3 1 -2 ¦ ¦ 1+2 1-3*2 4
            %MatrixMarket matrix coordinate pattern symmetric¶3 3 1¶2 1 ¦ ¦ 1+2 3
            %%MatrixMarket matrix array real general¶2 2¶0¶-1¶0¶0 ¦ ¦ 1-2
            %%MatrixMarket matrix array real symmetric¶3 3¶0¶1¶-1¶0¶2¶0 ¦ ¦ 1+2 1-3 2+3*2
            `# votes¶E→1¶T→2004-09-21 01:15:53¶U→30→x¶N→32→y¶V→1→3→2004→p¶V→-1→4→2004→q¶V→0→5→2004→r` ¦ ¦ 3+30 4-30 5
            SRC:a¶TGT:b¶VOT:-1¶RES:1¶TXT:no¶¶SRC:¶TGT:c¶VOT:1 ¦ ¦ a-b c
            {"asin": "A", "also_buy": ["B", "X"], "also_view": ["C"], "details": {"asin": "Z"}}¶{"asin": "B"}¶{"asin": "C"} ¦ ¦ A+B A-C
            [{"also_view": ["B"],¶ "asin": "A"},¶ {"asin": "B", "also_buy": null}] ¦ ¦ A-B
            {"asin": "A", "also_buy": ["B"]}¶{"asin": "A", "also_buy": ["B"]}¶{"asin": "B", "also_view": ["A"]} ¦ ¦ A B
            {'asin': 'A', 'related': {'also_viewed': ['B'], 'bought_together': ['C']}}¶{'asin': 'B', 'x': True}¶{u'asin': u'C'} ¦ ¦ A-B C
            {'asin': 'A', 'related': {'bought_together': ['B']}}¶{'asin': 'B'} ¦ signs={bought_together: positive} ¦ A+B
            dl n=4 format=edgelist1¶labels: a b c d¶labels embedded:¶data:¶a b¶a c -2 ¦ ¦ a+b a-c*2 d
            DL n = 3¶labels:¶"a x",b¶c¶format = edgelist1¶data:¶1 2 1¶1 3 -1 ¦ ¦ a x+b a x-c
            dl n=3 format=lowerhalf diagonal absent¶data:¶1¶-1 1.0E+0038 ¦ ¦ 1+2 1-3
            dl n=2¶labels embedded¶data:¶a b¶a 0 -1¶b -1 0 ¦ ¦ a-b
            dl nr=1, nc=2¶data: 1 -1 ¦ ¦ L1+R1 L1-R2
            dl n=3 nm=2 format=nodelist1¶matrix labels:¶like,dislike¶data:¶2 1 3¶!¶1 3 ¦ ¦ 1+2 1-3 2+3
            e¶a + b c¶b - c ¦ ¦ a+b a+c b-c e
            green tea→pos→b→c¶b→neg→c→→ ¦ ¦ b+green tea b-c c+green tea
            1 pp 2 3¶2 pd 3¶3 pp 4 ¦ signs={pp: +, pd: negative} ¦ 1+2 1+3 2-3 3+4
            a pos b c¶d neg e f ¦ format=sif ¦ a+b a+c d-e d-f
            {"edges": [{"source": 1, "target": 0, "sign": -1, "key": 0}], "nodes": [{"id": 1}, {"id": 0}, {"id": 5}]} ¦ ¦ 0-1 5
            {"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1, "value": -2}]} ¦ ¦ a-b*2
            {"nodes": [{"id": [0, 1]}, {"id": "b"}], "links": [{"source": [0, 1], "target": "b", "weight": -1}]} ¦ ¦ (0, 1)-b
            """)
    void readsEachFormat(String file, String keys, String expected) {
        assertThat(links(text(file), options(keys))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            *Vertices 3¶*Arcslist :1 "LK"¶1 2¶*Arcslist :2 "DLK"¶1 3 ¦ ¦ signs are only in their names
            *Vertices 2¶*Edges¶1 3 1 ¦ ¦ line 3: '3' is not a node
            *Vertices 2¶*Matrix¶0 1¶1 ¦ ¦ should have 4 values
            *Vertices 2¶1 a¶2 b¶1 2 -1 ¦ ¦ line 4: vertex 1 is listed twice
            *Vertices 2¶*Edges¶1 2¶*Network b¶*Vertices 2 ¦ ¦ line 5: a second network
            *Edges¶1 2 1 ¦ ¦ starts with *Vertices
            *Vertices 2000000000 ¦ ¦ the limit is 100,000,000
            %%MatrixMarket matrix coordinate real general¶3 3 2¶1 2 1 ¦ ¦ ends after 1 of the entries
            %%MatrixMarket matrix coordinate real general¶3 3 1¶1 2 1¶1 3 1 ¦ ¦ line 4: there are more entries
            %%MatrixMarket matrix coordinate real general¶3 4 1¶1 2 1 ¦ ¦ square
            %%MatrixMarket matrix coordinate real skew-symmetric¶3 3 1¶2 1 1 ¦ ¦ skew-symmetric
            E→1¶T→2004¶U→30→x¶E→0¶V→1→3→2004→p ¦ ¦ line 5
            SRC:a¶TGT:b¶VOT:1¶SRC:c¶TGT:b ¦ ¦ lacks its line VOT:
            {"asin": "A"}¶{"asin": "B", "also_buy": ["A" ¦ ¦ line 2: this product's record is damaged
            {'asin': 'A'}¶{'asin': 'B', 'title': 'cut ¦ ¦ line 2: this product's record is damaged
            {"reviewerID": "R", "asin": "A"} ¦ ¦ Amazon reviews
            {"parent_asin": "A"} ¦ ¦ has no asin
            {"nodes": [], "links": []} ¦ ¦ it is JSON
            <!DOCTYPE html>¶<html> ¦ ¦ a web page
            version https://git-lfs.github.com/spec/v1 ¦ ¦ Git LFS
            strict graph "g" {¶a -- b [weight=-1];¶} ¦ ¦ Graphviz
            DL N=3¶FORMAT=FULLMATRIX ¦ ¦ UCINET
            `# a¶b 1¶c -1¶# b¶c 1` ¦ ¦ LGL
            dl n=2¶data:¶0 1¶1 ¦ ¦ fewer values than
            dl n=2¶labels: a b c¶data:¶0 1 1 0 ¦ ¦ should list 2 different labels
            {"nodes": [{"id": 1}], "links": [{"source": 1}]} ¦ ¦ has no id as its "target"
            {"nodes": [{"id": 1}], "links": [{"source": 1, ¦ ¦ cut short
            """)
    void namesTheCause(String file, String keys, String message) {
        refusal(text(file), options(keys)).hasMessageContaining(message);
    }

    @Test
    void aTitleThatIsOnlyBrokenMarkupGivesWayToTheId() {
        SignedNetwork network = read("""
                {"asin": "A", "title": "<span class=\\"wide\\""}
                {"asin": "B", "title": " Teas\\" />"}
                {"asin": "C", "title": "Tea < 5 <b"}
                """).network();

        assertThat(IntStream.range(0, 3).mapToObj(network::label)).containsExactly("A", "B", "Tea < 5");
    }

    @Test
    void saysHowManyProductsHaveNoTitle() {
        assertThat(read("""
                {"asin": "A", "title": "<span class"}
                {"asin": "B"}
                {"asin": "C", "title": "Tea"}
                """).notes()).anyMatch(note -> note.startsWith("2 of 3 products have no usable title"));
    }

    @Test
    void takesTitlesAsLabels() {
        SignedNetwork network = read("""
                {'asin': 'A', 'title': "Caf\\xe9 &amp; <b>Tom's</b>"}
                {'asin': 'B', 'title': 'It\\'s "it"'}
                {'asin': 'C'}
                """).network();
        assertThat(IntStream.range(0, 3).mapToObj(network::label)).containsExactly("Café & Tom's", "It's \"it\"", "C");
    }
}
