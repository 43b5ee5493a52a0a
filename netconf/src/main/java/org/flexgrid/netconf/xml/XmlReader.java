package org.flexgrid.netconf.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads what a device sends. It refuses a document type, so no entity is ever resolved. */
public final class XmlReader {
    private static final int DEEPEST = 64;

    /** An element takes far more memory than its few bytes. */
    private static final int MOST_ELEMENTS = 500_000;

    private final SAXParser parser;

    public XmlReader() {
        try {
            SAXParserFactory factory = SAXParserFactory.newInstance();
            factory.setNamespaceAware(true);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            parser = factory.newSAXParser();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("This JVM's XML parser cannot be made safe.", e);
        }
    }

    public synchronized Element read(byte[] message) throws IOException {
        // Servers leave a line break after the last frame, and nothing may precede an XML declaration.
        int start = 0;
        while (start < message.length && Character.isWhitespace(message[start])) {
            start++;
        }
        TreeBuilder tree = new TreeBuilder();
        try {
            parser.parse(new ByteArrayInputStream(message, start, message.length - start), tree);
        } catch (SAXException e) {
            throw new IOException("The device sent XML that is not accepted: " + e.getMessage(), e);
        }
        return tree.last;
    }

    private static final class TreeBuilder extends DefaultHandler {
        private final Deque<Element> open = new ArrayDeque<>();
        private final StringBuilder text = new StringBuilder();
        private Element last = new Element("");
        private int count;

        @Override
        public void startElement(String namespace, String name, String qualified, Attributes attributes)
                throws SAXException {
            if (open.size() == DEEPEST || ++count > MOST_ELEMENTS) {
                throw new SAXException(
                        "It has more than " + DEEPEST + " levels, or more than " + MOST_ELEMENTS + " elements.");
            }
            Element element = new Element(name);
            for (int i = 0; i < attributes.getLength(); i++) {
                element.with(attributes.getLocalName(i), attributes.getValue(i));
            }
            if (!open.isEmpty()) {
                open.element().add(element);
            }
            open.push(element);
            text.setLength(0);
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            text.append(characters, start, length);
        }

        @Override
        public void endElement(String namespace, String name, String qualified) {
            last = open.pop().withText(text.toString());
            text.setLength(0);
        }
    }
}
