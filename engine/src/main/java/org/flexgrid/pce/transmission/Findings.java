package org.flexgrid.pce.transmission;

import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;

/** What a profile has to say of a network's equipment. Not thread-safe. */
public final class Findings {
    private static final int LISTED = 5;

    private final Set<String> faults = new LinkedHashSet<>();
    private final Map<String, Set<String>> linksByWarning = new LinkedHashMap<>();

    /** Something that the model cannot judge. No mode works across it. */
    public void fault(String sentence) {
        faults.add(sentence);
    }

    public void warn(String sentence) {
        linksByWarning.putIfAbsent(sentence, new LinkedHashSet<>());
    }

    /** Links with the same warning share a sentence. */
    public void warn(String sentence, String link) {
        linksByWarning.computeIfAbsent(sentence, any -> new LinkedHashSet<>()).add(link);
    }

    public List<String> faults() {
        return List.copyOf(faults);
    }

    public List<String> warnings() {
        return linksByWarning.entrySet().stream()
                .map(warning -> warning.getKey()
                        + (warning.getValue().isEmpty()
                                ? ""
                                : " This concerns "
                                        + Words.count(warning.getValue().size(), "link") + ": "
                                        + Words.listed(warning.getValue(), LISTED) + "."))
                .collect(toList());
    }

    /** @throws InputException for the first fault */
    public List<String> warningsIfSound() {
        if (!faults.isEmpty()) {
            throw new InputException(faults.iterator().next());
        }
        return warnings();
    }
}
