package org.flexgrid.pce.format;

import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML. It refuses a DOCTYPE, so no entity is ever declared, fetched or expanded. */
public final class XmlReader {
    /** The key of the text of a tag that has attributes or children too. */
    public static final String TEXT = "#text";

    private XmlReader() {}

    /** Hears of tags, by their local names. */
    public interface Listener {
        void open(String tag, Map<String, String> attributes, int line);

        /** With its own text, which leaves out that of its children. */
        void close(String tag, String text);
    }

    /** A tag becomes an object of its attributes and children, or a value where it has neither. */
    public static Element read(Source source) {
        Deque<Element> places = new ArrayDeque<>();
        Deque<List<Element>> open = new ArrayDeque<>(List.of(new ArrayList<>()));
        int[] values = {0};
        // A declaration must be the first thing, and blank lines before it are a common slip.
        String text = source.text().replaceFirst("^(\\s+)(<\\?xml[^>]*>)", "$2$1");
        scan(source, new InputSource(new StringReader(text)), new Listener() {
            @Override
            public void open(String tag, Map<String, String> attributes, int line) {
                values[0] += 1 + attributes.size();
                if (values[0] > Limits.VALUES) {
                    throw source.error(line, Limits.exceeded("tags and attributes", Limits.VALUES));
                }
                places.push(source.at(line));
                open.push(attributes.entrySet().stream()
                        .map(given -> places.element().value(given.getKey(), given.getValue()))
                        .collect(toCollection(ArrayList::new)));
            }

            @Override
            public void close(String tag, String content) {
                Element place = places.pop();
                List<Element> fields = open.pop();
                if (!fields.isEmpty() && !content.isBlank()) {
                    fields.add(place.value(TEXT, content));
                }
                open.element()
                        .add(fields.isEmpty() ? place.value(tag, content) : place.object(tag, List.copyOf(fields)));
            }
        });
        return open.element().get(0);
    }

    /** Tells the listener of each tag, and keeps nothing. */
    public static void scan(Source source, InputSource input, Listener listener) {
        try {
            SAXParserFactory factory = SAXParserFactory.newInstance();
            factory.setNamespaceAware(true);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(input, new Handler(source, listener));
        } catch (SAXException | IOException e) {
            String cause = Words.printable(String.valueOf(e.getMessage()));
            throw source.error(
                    e instanceof SAXParseException ? ((SAXParseException) e).getLineNumber() : 0,
                    cause.contains("DOCTYPE")
                            ? "a DOCTYPE is not read, since it can refer to other files. Remove it."
                            : "malformed XML: " + cause);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("This JVM's XML parser cannot be made safe.", e);
        }
    }

    private static final class Handler extends DefaultHandler {
        private final Source source;
        private final Listener listener;
        private final Deque<StringBuilder> texts = new ArrayDeque<>(List.of(new StringBuilder()));
        private IntSupplier line = () -> 0;

        Handler(Source source, Listener listener) {
            this.source = source;
            this.listener = listener;
        }

        @Override
        public void setDocumentLocator(Locator locator) {
            line = locator::getLineNumber;
        }

        @Override
        public void startElement(String uri, String tag, String qualified, Attributes given) {
            if (texts.size() > Limits.NESTING) {
                throw source.error(line.getAsInt(), "the XML is nested more than " + Limits.NESTING + " deep.");
            }
            Map<String, String> attributes = new LinkedHashMap<>();
            IntStream.range(0, given.getLength())
                    .forEach(i -> attributes.put(given.getLocalName(i), given.getValue(i)));
            if (texts.element().chars().allMatch(Character::isWhitespace)) {
                texts.element().setLength(0);
            }
            texts.push(new StringBuilder());
            listener.open(tag, attributes, line.getAsInt());
        }

        @Override
        public void characters(char[] buffer, int start, int length) {
            StringBuilder text = texts.element();
            if (text.length() > Limits.VALUES) {
                throw source.error(line.getAsInt(), Limits.exceeded("characters in one tag", Limits.VALUES));
            }
            text.append(buffer, start, length);
        }

        @Override
        public void endElement(String uri, String tag, String qualified) {
            listener.close(tag, texts.pop().toString());
        }
    }
}
