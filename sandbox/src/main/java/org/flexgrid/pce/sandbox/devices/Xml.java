package org.flexgrid.pce.sandbox.devices;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSSerializer;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of YANG data that has been read, and the means to write such data. Paths are local names between slashes. */
record Xml(Element element) {
    /** The value stays text. A character that XML cannot hold is replaced. */
    static String leaf(String name, Object value) {
        return node(
                name,
                value.toString()
                        .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?")
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;"));
    }

    static String decimal(String name, double value, int digits) {
        return leaf(
                name,
                BigDecimal.valueOf(value)
                        .setScale(digits, RoundingMode.HALF_EVEN)
                        .toPlainString());
    }

    static String identity(String name, String namespace, String identity) {
        return "<%s xmlns:id=\"%s\">id:%s</%1$s>".formatted(name, namespace, identity);
    }

    static String node(String name, String... children) {
        return "<" + name + ">" + String.join("", children) + "</" + name + ">\n";
    }

    static String qualified(String name, String namespace, String... children) {
        return "<" + name + " xmlns=\"" + namespace + "\">" + String.join("", children) + "</" + name + ">\n";
    }

    static Xml parse(String text) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            // The default one prints each error too.
            builder.setErrorHandler(new DefaultHandler());
            return new Xml(builder.parse(new InputSource(new StringReader(text.strip())))
                    .getDocumentElement());
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("The XML is not well formed: " + e.getMessage(), e);
        }
    }

    String name() {
        return element.getLocalName();
    }

    String namespace() {
        return String.valueOf(element.getNamespaceURI());
    }

    List<Xml> children() {
        List<Xml> children = new ArrayList<>();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element part) {
                children.add(new Xml(part));
            }
        }
        return children;
    }

    List<Xml> all(String path) {
        Stream<Xml> found = Stream.of(this);
        for (String step : path.split("/", -1)) {
            found = found.flatMap(parent -> parent.children().stream())
                    .filter(child -> child.name().equals(step));
        }
        return found.toList();
    }

    Optional<Xml> find(String path) {
        return all(path).stream().findFirst();
    }

    String text() {
        return element.getTextContent().strip();
    }

    /** Empty where there is no such leaf. */
    String text(String path) {
        return find(path).map(Xml::text).orElse("");
    }

    /** The name of the identity in a leaf, without its prefix. */
    String identityAt(String path) {
        String value = text(path);
        return value.substring(value.indexOf(':') + 1);
    }

    /** The leaf's number, times ten to this power. */
    Optional<Long> scaled(String path, int power) {
        return find(path)
                .map(leaf ->
                        new BigDecimal(leaf.text()).scaleByPowerOfTen(power).longValue());
    }

    /** A sorted line for each leaf, under its ancestors. Prefixes, order and empty containers make no difference. */
    String canonical() {
        List<Xml> children = children();
        if (children.isEmpty()) {
            String[] parts = text().split(":", 2);
            String module = parts.length == 2 ? element.lookupNamespaceURI(parts[0]) : null;
            return text().isEmpty() ? "" : name() + " " + (module == null ? text() : module + " " + parts[1]) + "\n";
        }
        String body = children.stream().map(Xml::canonical).sorted().collect(joining());
        return body.isEmpty() ? "" : name() + "\n" + body.indent(2);
    }

    @Override
    public String toString() {
        LSSerializer serializer =
                ((DOMImplementationLS) element.getOwnerDocument().getImplementation()).createLSSerializer();
        serializer.getDomConfig().setParameter("xml-declaration", false);
        return serializer.writeToString(element);
    }
}
