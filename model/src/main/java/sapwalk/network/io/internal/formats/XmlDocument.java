package sapwalk.network.io.internal.formats;

import java.io.FilterReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.table.internal.text.Limits;
import sapwalk.table.internal.text.TextFile;

/** Streams the elements of an XML file through the JDK's parser, which is told to read no DTD and fetch nothing. */
final class XmlDocument {
    /**
     * An element that has ended.
     *
     * @param text what stands directly in it
     * @param data the values that a reader has gathered for it from the elements inside
     */
    record Element(
            String name,
            Map<String, String> attributes,
            long line,
            StringBuilder text,
            Map<String, String> data,
            @Nullable Element parent) {
        String get(String attribute) {
            return attributes.getOrDefault(attribute, "");
        }

        String require(String attribute) {
            if (get(attribute).isEmpty()) {
                throw new BadInputException("this <" + name + "> has no " + attribute + ". Add it.");
            }
            return get(attribute);
        }

        /** Returns the nearest element around this one that has one of the names. */
        Optional<Element> within(String... names) {
            Element outer = parent;
            while (outer != null && !Arrays.asList(names).contains(outer.name)) {
                outer = outer.parent;
            }
            return Optional.ofNullable(outer);
        }
    }

    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(-->|\\z)");

    private final TextFile text;
    private long charsSinceTag;

    XmlDocument(TextFile text) {
        this.text = text;
    }

    /** Passes on each element as it ends, so after those inside it. */
    void read(String root, Consumer<Element> ended) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Many files use a prefix such as viz: without declaring it.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            read(factory.createXMLStreamReader(fromFirstElement(root)), ended);
        } catch (XMLStreamException broken) {
            if (broken.getNestedException() instanceof IOException unreadable) {
                throw unreadable;
            }
            text.blame(broken.getLocation() == null ? 0 : broken.getLocation().getLineNumber());
            String problem = String.valueOf(broken.getMessage())
                    .replaceFirst("(?s).*Message: ", "")
                    .strip();
            throw new BadInputException(
                    "the XML is damaged or cut short. " + problem + " Correct it, or export it again.", broken);
        }
    }

    private void read(XMLStreamReader xml, Consumer<Element> ended) throws XMLStreamException {
        Element open = null;
        int depth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                charsSinceTag = 0;
                open = new Element(
                        xml.getLocalName(),
                        attributes(xml),
                        xml.getLocation().getLineNumber(),
                        new StringBuilder(0),
                        new LinkedHashMap<>(),
                        open);
                text.blame(open.line);
                if (++depth > Limits.NESTING) {
                    throw Limits.exceeded("its elements are nested too deeply", Limits.NESTING);
                }
            } else if (event == XMLStreamConstants.END_ELEMENT && open != null) {
                text.blame(open.line);
                ended.accept(open);
                open = open.parent;
                depth--;
            } else if (xml.isCharacters() && open != null && !(xml.isWhiteSpace() && open.text.isEmpty())) {
                open.text.append(xml.getText());
            }
        }
    }

    private static Map<String, String> attributes(XMLStreamReader xml) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        return attributes;
    }

    /** Blanks out what stands before the root, so that the parser never meets a DOCTYPE or a declared encoding. */
    private Reader fromFirstElement(String root) throws IOException {
        Matcher start = Pattern.compile("<" + root + "[\\s>/]")
                .matcher(COMMENT.matcher(text.head())
                        .replaceAll(comment -> " ".repeat(comment.group().length())));
        if (!start.find()) {
            throw new BadInputException(
                    "it has no <" + root + "> element at its start. Check the file, or change network.format.");
        }
        String prolog = text.head().substring(0, start.start());
        if (prolog.contains("<!ENTITY")) {
            throw new BadInputException(
                    "it declares XML entities, which are never expanded or fetched. Write their text out, and remove the DOCTYPE.");
        }
        PushbackReader reader = new PushbackReader(text.reader(), prolog.length() + 1);
        for (int i = 0; i < prolog.length(); i++) {
            reader.read();
        }
        reader.unread(prolog.replaceAll("[^\r\n]", " ").toCharArray());
        return new FilterReader(reader) {
            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                int count = super.read(target, offset, length);
                charsSinceTag += count;
                if (charsSinceTag > Limits.LINE_LENGTH) {
                    throw Limits.exceeded("an element has too many characters", Limits.LINE_LENGTH);
                }
                return count;
            }
        };
    }
}
