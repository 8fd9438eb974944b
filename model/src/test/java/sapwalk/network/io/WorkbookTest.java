package sapwalk.network.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sapwalk.network.io.Samples.links;
import static sapwalk.network.io.Samples.read;
import static sapwalk.network.io.Samples.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import sapwalk.products.internal.io.ProductFile;

/** A sheet is spelt with ¶ between its rows and commas between its cells. A cell 7@1 has the number format 1. */
class WorkbookTest {
    private static final String LINKS = "source,target,sign¶a,b,1¶a,c,-0.30000000000000004";
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>""";

    @Test
    void findsTheSheetThatHasTheTable() throws IOException {
        LoadedNetwork loaded = read(workbook("About", "Our shop¶Spring", "Data", LINKS, "Sheet3", ""));
        assertThat(links(loaded)).isEqualTo("a+b a-c*0.3");
        assertThat(loaded.notes()).contains("Read the sheet 'Data', and not 'About'.");
        assertThat(links(read(workbook("Nodes", "id,label¶a,Tea", "Edges", LINKS))))
                .isEqualTo("a+b a-c*0.3");
    }

    @Test
    void asksWhereTwoSheetsWouldDo() throws IOException {
        byte[] two = workbook("Spring", LINKS, "Autumn", "x,y,-1");
        refusal(two).hasMessageContainingAll("'Spring', 'Autumn'", "network.sheet");
        assertThat(links(read(two, "sheet=autumn"))).isEqualTo("x-y");
        assertThat(links(read(two, "sheet=2"))).isEqualTo("x-y");
        refusal(two, "sheet=Winter").hasMessageContaining("no such sheet");
        assertThat(read("a,b,1\na,c,-1", "sheet=2").warnings())
                .singleElement()
                .asString()
                .contains("no workbook");
    }

    @Test
    void readsATableThatStartsAnywhere() throws IOException {
        assertThat(links(read(workbook("S", "Ties¶¶,,a,b,c¶,a,0,1,-1¶,b,1,0,0¶,c,-1,0,0"))))
                .isEqualTo("a+b a-c");
        LoadedNetwork loaded = read(workbook("S", "¶,from,to,sign¶,a,b,1,,check¶,a,c,-1"));
        assertThat(links(loaded)).isEqualTo("a+b a-c");
        assertThat(loaded.warnings()).singleElement().asString().contains("last cells of line 3");
    }

    @Test
    void takesCellsAsTheyAreShown() throws IOException {
        assertThat(links(read(workbook("S", "source,target,sign¶7@1,9780306406157,1¶7@1,45292@2,-1¶7@1,5\" disk,1"))))
                .isEqualTo("007+9780306406157 007+5\" disk 007-2024-01-01");
        assertThat(Samples.withFile(workbook("S", "id,price¶a,1.299¶b,12"), ProductFile::read)
                        .prices()
                        .orElseThrow())
                .containsExactly(1.299, 12);
    }

    @Test
    void namesTheSheetAndRowOfAFault() throws IOException {
        refusal(workbook("S", LINKS + "¶¶b,c,=C2*2")).hasMessageContaining("sheet 'S', line 5: '=C2*2' is not a sign");
        byte[] whole = workbook("S", LINKS);
        refusal(Arrays.copyOf(whole, whole.length / 2)).hasMessageContaining("cut short");
    }

    @Test
    void refusesASizeThatIsDeclaredPastTheLimit() throws IOException {
        byte[] book = workbook("S", LINKS);
        int sizeOfFirstEntry = new String(book, ISO_8859_1).indexOf("PK\1\2") + 24;
        ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(sizeOfFirstEntry, Integer.MAX_VALUE);
        refusal(book).hasMessageContaining("200 times its size");
    }

    @Test
    void keepsToTheLimitOnUnpacking() throws IOException {
        refusal(workbook("S", "a,b," + " ".repeat(70_000_000))).hasMessageContaining("200 times its size");
    }

    private static byte[] workbook(String... namesAndSheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder sheets = new StringBuilder();
        StringBuilder places = new StringBuilder();
        for (int i = 0; i < namesAndSheets.length; i += 2) {
            sheets.append("<sheet name='%s' r:id='s%d'/>".formatted(namesAndSheets[i], i));
            places.append("<Relationship Id='s%d' Target='s%d.xml'/>".formatted(i, i));
            parts.put("xl/s" + i + ".xml", sheet(namesAndSheets[i + 1]));
        }
        parts.put("[Content_Types].xml", """
                <Types><Override PartName="/xl/styles.xml"
                ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml"/></Types>""");
        parts.put("xl/styles.xml", STYLES);
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + places + "</Relationships>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>" + "<sheets>"
                        + sheets + "</sheets></workbook>");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return packed.toByteArray();
    }

    private static String sheet(String table) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        String[] rows = table.split("¶", -1);
        for (int row = 0; row < rows.length; row++) {
            if (!rows[row].isEmpty()) {
                xml.append("<row r='").append(row + 1).append("'>");
                Arrays.stream(rows[row].split(",", -1)).map(WorkbookTest::cell).forEach(xml::append);
                xml.append("</row>");
            }
        }
        return xml + "</sheetData></worksheet>";
    }

    private static String cell(String text) {
        if (text.matches("[-.\\d]+(@\\d)?")) {
            String[] parts = (text + "@0").split("@", -1);
            return "<c s='" + parts[1] + "'><v>" + parts[0] + "</v></c>";
        }
        return text.startsWith("=")
                ? "<c><f>" + text.substring(1) + "</f><v/></c>"
                : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }
}
