package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.toList;

import java.util.List;
import org.flexgrid.pce.app.service.FlexgridService;
import org.jspecify.annotations.Nullable;
import org.onosproject.cli.AbstractChoicesCompleter;
import org.onosproject.cli.AbstractShellCommand;

/** Completes the ids in one of the service's lists. */
public abstract class ListCompleter extends AbstractChoicesCompleter {
    abstract List<String> ids(FlexgridService service);

    @Override
    protected List<String> choices() {
        return ids(AbstractShellCommand.get(FlexgridService.class)).stream()
                .map(ListCompleter::word)
                .collect(toList());
    }

    /** The id that a completed word stands for; any other text as it is. */
    String meant(String typed, FlexgridService service) {
        if (!typed.contains("_")) {
            return typed;
        }
        List<String> matches =
                ids(service).stream().filter(id -> word(id).equals(typed)).collect(toList());
        return matches.size() == 1 ? matches.get(0) : typed;
    }

    List<String> meant(@Nullable List<String> typed, FlexgridService service) {
        return typed == null
                ? List.of()
                : typed.stream().map(word -> meant(word, service)).collect(toList());
    }

    /** Karaf's completion breaks on a word that needs quotes, so "Palo Alto" is offered as Palo_Alto. */
    private static String word(String id) {
        return id.replaceAll("[^\\p{L}\\p{N}._:/@+-]", "_");
    }
}
