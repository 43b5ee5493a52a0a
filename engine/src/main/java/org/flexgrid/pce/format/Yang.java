package org.flexgrid.pce.format;

import static java.util.stream.Collectors.toList;

import java.util.regex.Pattern;

/** Turns GNPy's YANG form (RFC 7951) into its older, plain JSON. */
public final class Yang {
    private static final Pattern MODULE = Pattern.compile("^gnpy-[a-z-]+:");

    private Yang() {}

    /** The plain content of the container, such as "topology", where the file has the YANG form; else the file as it is. */
    public static Element content(Element root, String container) {
        if (!root.isObject()
                || root.fields().stream()
                        .noneMatch(field -> MODULE.matcher(field.key()).find())) {
            return root;
        }
        Element plain = plain(root);
        return plain.find("api").orElse(plain).find(container).orElse(plain);
    }

    private static Element plain(Element given) {
        String key = MODULE.matcher(given.key()).replaceFirst("");
        if (given.isValue()) {
            return given.value(key, MODULE.matcher(given.rawText()).replaceFirst(""));
        }
        return given.isArray()
                ? given.list(key, given.items().stream().map(Yang::plain).collect(toList()))
                : given.object(
                        key,
                        given.fields().stream()
                                .filter(field -> !isNull(field))
                                .map(Yang::plain)
                                .collect(toList()));
    }

    /** YANG writes an empty value as [null]. */
    private static boolean isNull(Element field) {
        return field.isArray()
                && field.items().size() == 1
                && field.items().get(0).isValue()
                && field.items().get(0).text().equals("null");
    }
}
