package org.flexgrid.pce.format;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flexgrid.pce.Words;

/** What a reader had to assume, and what the file states that it does not use. Not thread-safe. */
public final class Notes {
    private static final int LISTED = 40;

    private final Set<String> sentences = new LinkedHashSet<>();
    private final Map<String, Set<String>> unusedByOwner = new LinkedHashMap<>();

    public void add(String sentence) {
        sentences.add(sentence);
    }

    /** The owner is worded as "its links". */
    public void unused(String owner, String key) {
        unusedByOwner.computeIfAbsent(owner, any -> new LinkedHashSet<>()).add(key);
    }

    /** Reports each field that has a value and is under none of these keys, so that an unforeseen one is reported too. */
    public void unusedBesides(Element item, String owner, Collection<String> read) {
        for (Element field : item.isObject() ? item.fields() : List.<Element>of()) {
            if (read.stream().noneMatch(field.key()::equalsIgnoreCase) && !field.isBlank()) {
                unused(owner, field.key());
            }
        }
    }

    /** As {@link #unusedBesides(Element, String, Collection)}, with the keys between spaces. */
    public void unusedBesides(Element item, String owner, String read) {
        unusedBesides(item, owner, List.of(read.split(" ")));
    }

    public List<String> all() {
        List<String> all = new ArrayList<>(sentences);
        if (!unusedByOwner.isEmpty()) {
            all.add(unusedByOwner.entrySet().stream()
                    .map(owner -> "of " + owner.getKey() + ", "
                            + Words.listed(
                                    owner.getValue().stream().map(Words::quote).collect(toList()), LISTED))
                    .collect(joining("; ", "These are not used: ", ".")));
        }
        return all;
    }
}
