package sapwalk.table.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The parts of an .xlsx file (ECMA-376) that all its sheets share. Elements go by their local names, so that Strict Open
 * XML reads as the usual kind does.
 */
final class XlsxParts implements Closeable {
    /** A sheet, with the name of its part in the archive. */
    record Sheet(String name, boolean isVisible, String part) {}

    /** What is done at the start of each element of a part. */
    interface Visitor {
        void at(XMLStreamReader element) throws XMLStreamException;
    }

    private final XMLInputFactory factory = new InputFactoryImpl();
    private final ZipFile zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private boolean from1904;

    XlsxParts(Path file) throws IOException {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        zip = new ZipFile(file.toFile(), ISO_8859_1);
    }

    void load() throws IOException, XMLStreamException {
        Map<String, String> partsById = new HashMap<>();
        Map<String, String> partsByType = new HashMap<>();
        visit("xl/_rels/workbook.xml.rels", element -> {
            if (element.getLocalName().equals("Relationship")
                    && attribute(element, "TargetMode").isEmpty()) {
                String target = attribute(element, "Target").replace(" ", "%20");
                String part = URI.create("/xl/").resolve(target).getPath().substring(1);
                partsById.put(attribute(element, "Id"), part);
                partsByType.put(attribute(element, "Type").replaceFirst(".*/", ""), part);
            }
        });
        visit("xl/workbook.xml", element -> {
            from1904 |= attribute(element, "date1904").matches("1|true");
            if (element.getLocalName().equals("sheet")) {
                sheets.add(new Sheet(
                        attribute(element, "name"),
                        attribute(element, "state").matches("|visible"),
                        partsById.getOrDefault(attribute(element, "id"), "")));
            }
        });
        visit(partsByType.getOrDefault("sharedStrings", "xl/sharedStrings.xml"), element -> {
            if (element.getLocalName().equals("si")) {
                strings.add(richText(element));
            }
        });
        loadFormats(partsByType.getOrDefault("styles", "xl/styles.xml"));
    }

    private void loadFormats(String part) throws IOException, XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        visit(part, element -> {
            if (element.getLocalName().equals("numFmt")) {
                codes.putIfAbsent(attribute(element, "numFmtId"), attribute(element, "formatCode"));
            } else if (element.getLocalName().equals("cellXfs")) {
                visitInside(element, inner -> {
                    String id = attribute(inner, "numFmtId");
                    if (inner.getLocalName().equals("xf")) {
                        formats.add(CellFormat.of(NumberText.whole(id), codes.getOrDefault(id, ""), from1904));
                    }
                });
            }
        });
    }

    List<Sheet> sheets() {
        return sheets;
    }

    String sharedString(int index) {
        return strings.get(index);
    }

    CellFormat format(long style) {
        return style >= 0 && style < formats.size() ? formats.get((int) style) : CellFormat.GENERAL;
    }

    InputStream bytes(String part) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new IOException("no part " + part);
        }
        return zip.getInputStream(entry);
    }

    /** The stream is closed with the workbook. */
    XMLStreamReader open(String part) throws IOException, XMLStreamException {
        return factory.createXMLStreamReader(bytes(part));
    }

    /** Visits the elements of a part, if the workbook has it. */
    void visit(String part, Visitor visitor) throws IOException, XMLStreamException {
        if (zip.getEntry(part) != null) {
            XMLStreamReader xml = open(part);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.at(xml);
                }
            }
        }
    }

    /** Visits the elements inside the current one, and stops at its end. A visitor may read an element to its end. */
    static void visitInside(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        String name = xml.getLocalName();
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(name)) {
            if (xml.isStartElement()) {
                visitor.at(xml);
            }
        }
    }

    /** Joins the runs of a string, without those that only say how it is pronounced. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        visitInside(xml, element -> {
            if (element.getLocalName().equals("t")) {
                text.append(element.getElementText());
            } else if (element.getLocalName().equals("rPh")) {
                visitInside(element, ignored -> {});
            }
        });
        return text.toString();
    }

    /** Returns "" for an attribute that the element lacks. */
    static String attribute(XMLStreamReader element, String name) {
        for (int i = 0; i < element.getAttributeCount(); i++) {
            if (element.getAttributeLocalName(i).equals(name)) {
                return element.getAttributeValue(i);
            }
        }
        return "";
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
