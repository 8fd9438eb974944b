package sapwalk.network.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sapwalk.network.io.Samples.gzip;
import static sapwalk.network.io.Samples.links;
import static sapwalk.network.io.Samples.read;
import static sapwalk.network.io.Samples.refusal;
import static sapwalk.network.io.Samples.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.BadInputException;

/** Encodings, line ends, packing and the limits on size. */
class FileBytesTest {
    private static final String TABLE = "source,target,sign\ncafé,€uro,1\ncafé,thé,-1\n";
    private static final String LINKS = "café+€uro café-thé";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void followsAByteOrderMark(String encoding) {
        assertThat(links(read(("\uFEFF" + TABLE).getBytes(Charset.forName(encoding)))))
                .isEqualTo(LINKS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252"})
    void recognisesAnEncodingWithoutAMark(String encoding) {
        assertThat(links(read(TABLE.getBytes(Charset.forName(encoding))))).isEqualTo(LINKS);
    }

    @Test
    void takesAnotherEncodingFromTheOptionsOrFromXml() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] table = "чай,кофе,-1".getBytes(cyrillic);
        assertThat(read(table).notes()).anyMatch(note -> note.contains("network.encoding"));
        assertThat(links(read(table, "encoding=windows-1251"))).isEqualTo("кофе-чай");
        String xml = "<?xml version='1.0' encoding='windows-1251'?><graphml><graph><node id='чай'/></graph></graphml>";
        assertThat(links(read(xml.getBytes(cyrillic)))).isEqualTo("чай");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void countsLinesAndDecodesAcrossBuffers(String end) {
        String rows = ("é,€😀,1" + end + "é,b,-1" + end).repeat(40_000);
        assertThat(links(rows)).isEqualTo("b-é é+€😀");
        refusal(rows + "a,b,?").hasMessageContaining("line 80001:");
    }

    @Test
    void unpacksByContent() throws IOException {
        byte[] table = TABLE.getBytes(UTF_8);
        assertThat(links(read(gzip(table)))).isEqualTo(LINKS);
        assertThat(links(read(zip(gzip(table), "links.gz")))).isEqualTo(LINKS);
        assertThat(links(read(zip(table, "d/links", "d/readme.html", "__MACOSX/._links"))))
                .isEqualTo(LINKS);
    }

    @Test
    void passesOverPaddingAfterAGzipFile() throws IOException {
        byte[] packed = gzip(TABLE.getBytes(UTF_8));
        assertThat(links(read(Arrays.copyOf(packed, packed.length + 100)))).isEqualTo(LINKS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void readsJoinedMembersAndNoticesACutAnywhere(String codec) throws Exception {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(pack(codec, "a,b,1\n".getBytes(UTF_8)));
        int first = joined.size();
        joined.write(pack(codec, "a,c,-1\n".getBytes(UTF_8)));
        assertThat(links(read(joined.toByteArray()))).isEqualTo("a+b a-c");
        for (int cut = first + 1; cut < joined.size(); cut++) {
            refusal(Arrays.copyOf(joined.toByteArray(), cut)).hasMessageContaining("cut short");
        }
    }

    @Test
    void readsADownloadOfKonect() throws Exception {
        byte[] table = "% sym signed\n1 2 1\n1 3 -1\n".getBytes(UTF_8);
        LoadedNetwork loaded = read(pack("bzip2", tar(table, "k/README.k", "k/ent.k.name", "k/out.k", "k/meta.k")));
        assertThat(links(loaded)).isEqualTo("1+2 1-3");
        assertThat(loaded.notes()).contains("Read 'k/out.k' of the archive, and not 'k/ent.k.name'.");
        refusal(tar(table, "plus", "minus")).hasMessageContaining("2 files");
        refusal(gzip(tar(new byte[70_000_000], "out.k"))).hasMessageContaining("200 times its size");
    }

    @Test
    void refusesWhatItCannotUnpack() throws IOException {
        byte[] table = TABLE.getBytes(UTF_8);
        refusal(Arrays.copyOf(gzip(table), 40)).hasMessageContaining("cut short");
        refusal(zip(table, "plus.csv", "minus.csv")).hasMessageContaining("2 files ('plus.csv', 'minus.csv')");
        refusal(zip(table, "xl/workbook.xml")).hasMessageContaining("Save the sheet as CSV");
        refusal("BZh91AY&SY").hasMessageContaining("cut short");
        refusal(new byte[100]).hasMessageContaining("not text");
    }

    @Test
    void refusesPastTheLimits() throws IOException {
        refusal("a,b,1\n" + "x".repeat(17_000_000)).hasMessageContainingAll("line 2", "too many characters");
        byte[] bomb = ("a,b,1\n" + ("#" + " ".repeat(9_999) + "\n").repeat(7_000)).getBytes(UTF_8);
        refusal(gzip(bomb)).hasMessageContaining("200 times its size");
    }

    @Test
    void namesAFileThatCannotBeRead(@TempDir Path folder) {
        assertThatThrownBy(() -> NetworkFiles.read(folder.resolve("absent.csv")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("absent.csv", "no such file");
        assertThatThrownBy(() -> NetworkFiles.read(folder)).isInstanceOf(BadInputException.class);
    }

    private static byte[] pack(String codec, byte[] bytes) throws Exception {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(codec, packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** Returns an archive in which each named file has the same bytes. */
    private static byte[] tar(byte[] bytes, String... names) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (TarArchiveOutputStream out = new TarArchiveOutputStream(packed)) {
            for (String name : names) {
                TarArchiveEntry entry = new TarArchiveEntry(name);
                entry.setSize(bytes.length);
                out.putArchiveEntry(entry);
                out.write(bytes);
                out.closeArchiveEntry();
            }
        }
        return packed.toByteArray();
    }
}
