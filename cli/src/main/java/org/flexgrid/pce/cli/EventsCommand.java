package org.flexgrid.pce.cli;

import java.util.List;
import java.util.Map;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.json.Arguments;
import org.flexgrid.pce.app.json.OperationsJson;
import org.flexgrid.pce.app.report.EventPage;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.MonitoringService;
import org.flexgrid.pce.format.TextTable;
import org.jspecify.annotations.Nullable;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-events",
        description = "Lists what has happened in the network, and who ordered it")
public final class EventsCommand extends FlexgridCommand {
    private static final String USUALLY_LAST = "40";

    @Option(name = "--after", description = "Those after the event with this id; 0 for all that are kept")
    private @Nullable String after;

    @Option(name = "--last", description = "The last so many; " + USUALLY_LAST + " by default")
    private @Nullable String last;

    @Option(name = "--limit", description = "At most so many")
    private @Nullable String limit;

    @Override
    Answer run(FlexgridService service) {
        MonitoringService monitoring = get(MonitoringService.class);
        Arguments wanted = arguments(Map.of(
                "after",
                one(after),
                "last",
                one(after == null && last == null ? USUALLY_LAST : last),
                "limit",
                one(limit)));
        EventPage page = monitoring.events(wanted.eventsAfter(monitoring).orElse(0L), wanted.eventLimit());
        return new Answer(
                () -> OperationsJson.of(page),
                () -> (page.hasMissed() ? "Earlier events are no longer kept.\n" : "")
                        + (page.events().isEmpty() ? "There are no events." : table(page)));
    }

    private static TextTable table(EventPage page) {
        TextTable table = new TextTable(List.of("Id", "Time", "Event", "Of", "User", ""));
        page.events()
                .forEach(event -> table.add(List.of(
                        String.valueOf(event.id()),
                        event.time().toString(),
                        event.type(),
                        event.subject(),
                        event.user(),
                        event.message())));
        return table;
    }
}
