package org.flexgrid.netconf.xml;

import static java.util.stream.Collectors.toList;

import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An XML element. Names are local and come from the code; text and attributes are always escaped. */
public final class Element {
    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Element> children = new ArrayList<>();
    private String text = "";

    public Element(String name) {
        this.name = name;
    }

    public Element(String name, String namespace) {
        this(name);
        attributes.put("xmlns", namespace);
    }

    public Element with(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    public Element withText(String value) {
        text = value;
        return this;
    }

    public Element add(Element child) {
        children.add(child);
        return this;
    }

    public Element add(String leaf, Object value) {
        return add(new Element(leaf)
                .withText(
                        value instanceof BigDecimal
                                ? ((BigDecimal) value).stripTrailingZeros().toPlainString()
                                : value.toString()));
    }

    /** Adds empty elements, which in a filter select whole subtrees. */
    public Element select(String... names) {
        Stream.of(names).map(Element::new).forEach(children::add);
        return this;
    }

    public String name() {
        return name;
    }

    public Optional<String> attribute(String key) {
        return Optional.ofNullable(attributes.get(key));
    }

    /** All elements at the end of this path of names. */
    public List<Element> all(String... path) {
        List<Element> level = List.of(this);
        for (String step : path) {
            List<Element> next = new ArrayList<>();
            for (Element parent : level) {
                for (Element child : parent.children) {
                    if (child.name.equals(step)) {
                        next.add(child);
                    }
                }
            }
            level = next;
        }
        return level;
    }

    public Optional<Element> find(String... path) {
        return all(path).stream().findFirst();
    }

    /** Without those that are empty. */
    public List<String> texts(String... path) {
        return all(path).stream()
                .map(element -> element.text.strip())
                .filter(value -> !value.isEmpty())
                .collect(toList());
    }

    /** The empty text where there is no such leaf. */
    public String text(String... path) {
        return texts(path).stream().findFirst().orElse("");
    }

    /** An identity without its prefix, which each server chooses for itself. */
    public String identity(String... path) {
        String value = text(path);
        return value.substring(value.indexOf(':') + 1);
    }

    /** Empty unless it is a number as YANG writes them, which has at most 20 digits and no exponent. */
    public Optional<BigDecimal> number(String... path) {
        return Optional.of(text(path))
                .filter(value -> value.matches("[-+]?\\d{1,20}(\\.\\d{1,18})?"))
                .map(BigDecimal::new);
    }

    @Override
    public String toString() {
        StringBuilder xml = new StringBuilder();
        write(xml);
        return xml.toString();
    }

    private void write(StringBuilder xml) {
        xml.append('<').append(name);
        attributes.forEach((key, value) -> xml.append(' ')
                .append(key)
                .append("=\"")
                .append(XmlEscapers.xmlAttributeEscaper().escape(value))
                .append('"'));
        xml.append('>').append(XmlEscapers.xmlContentEscaper().escape(text));
        children.forEach(child -> child.write(xml));
        xml.append("</").append(name).append('>');
    }
}
