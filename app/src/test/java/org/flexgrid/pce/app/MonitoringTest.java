package org.flexgrid.pce.app;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.json.Arguments;
import org.flexgrid.pce.app.json.RecoveryJson;
import org.flexgrid.pce.app.report.ConnectionPage;
import org.flexgrid.pce.app.report.ConnectionReport;
import org.flexgrid.pce.format.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Events, metrics and lists. */
class MonitoringTest extends ControllerTest {
    private List<String> events(long after) {
        return controller.monitoring.events(after, Integer.MAX_VALUE).events().stream()
                .map(event -> (event.type() + " " + event.subject() + " " + event.user()).strip())
                .toList();
    }

    @Test
    void theListHasEachChangeOnceInOrderWithItsUserAlsoAfterARestart() throws Exception {
        controller.add("x", "a", "c", "");
        setLink("a", false);
        setLink("a", true);
        revert("x");
        remove("x");
        List<String> all = events(0);

        controller.restart();
        network.connectAll();
        controller.run(SOON);

        assertThat(all)
                .filteredOn(event -> event.contains(" x"))
                .containsExactly(
                        "CREATED x ann",
                        "UP x",
                        "DOWN x",
                        "RESTORED x",
                        "UP x",
                        "REVERTED x ann",
                        "REMOVING x ann",
                        "REMOVED x ann");
        assertThat(all)
                .containsSubsequence("UP x", "LINK_DOWN a-b", "RESTORED x", "LINK_UP a-b", "REVERTED x ann")
                .hasSize(10);
        assertThat(events(0)).isEqualTo(all);
        assertThat(events(8)).isEqualTo(all.subList(8, 10));
    }

    @Test
    void eventsThatAKillKeptOutOfTheListAreFoundAgain() throws Exception {
        Connection gone = controller.add("gone", "a", "b", "");
        Connection kept = controller.add("kept", "a", "c", "");
        long last = controller.monitoring.lastEventId();
        controller.store.update(
                kept, current -> current.by("bob", same -> same.removing(Connection.Removal.WITH_INTENT)));
        controller.store.delete(gone);

        controller.restart();

        assertThat(events(last)).containsExactly("REMOVING kept bob", "REMOVED gone");
    }

    @Test
    void aConnectionThatIsImportedAfterItsRemovalHasEventsAgain() throws Exception {
        controller.add("x", "a", "c", "");
        String backup = RecoveryJson.backup(controller.recovery.export(), controller.inventory.current())
                .toString();
        remove("x");
        long last = controller.monitoring.lastEventId();

        controller.call(() -> controller.recovery.importAll(Source.of("backup.json", backup), "bob"));
        change("x", "{'priority': 1}");
        remove("x");

        assertThat(events(last)).containsExactly("IMPORTED  bob", "CHANGED x ann", "REMOVING x ann", "REMOVED x ann");
    }

    @Test
    void metricsCountStatesBlockingUseAndTimesAndEscapeLabels() throws Exception {
        controller.add("x", "a", "c", ", 'labels': {'k': 'a\\'} 1\\nevil 2'}");
        assertRefused(() -> controller.add("y", "a", "c", ", 'slots': 33"), "NO_SPECTRUM", "");
        setLink("a", false);

        assertThat(controller.monitoring.metrics().lines())
                .contains(
                        "flexgrid_connections{state=\"UP\",} 1.0",
                        "flexgrid_connections{state=\"DOWN\",} 0.0",
                        "flexgrid_connections_off_home 1.0",
                        "flexgrid_labelled_connections{key=\"k\",value=\"a\\\"} 1\\nevil 2\",state=\"UP\",} 1.0",
                        "flexgrid_blocked_total{reason=\"NO_SPECTRUM\",} 1.0",
                        "flexgrid_link_down{link=\"a-b\",} 1.0",
                        "flexgrid_link_used_slots{link=\"c-d\",source=\"d\",target=\"c\",} 4.0",
                        "flexgrid_setup_duration_seconds_count 1.0",
                        "flexgrid_restoration_duration_seconds_count 1.0")
                .allMatch(line -> line.matches("(# |flexgrid_).*"));
    }

    private ConnectionPage list(String query) {
        return controller.service.connections(new Arguments(
                        "query",
                        Stream.of(query.split("&"))
                                .map(pair -> pair.split("=", 2))
                                .collect(groupingBy(pair -> pair[0], Collectors.mapping(pair -> pair[1], toList()))))
                .connections());
    }

    private void addThree() throws Exception {
        controller.add("x", "a", "c", ", 'labels': {'customer': 'north', 'tier': 'a=1'}, 'pinned': true");
        controller.add("y", "b", "c", ", 'labels': {'customer': 'south'}");
        controller.add("z", "a", "d", "");
    }

    @ParameterizedTest
    @CsvSource({
        "state=&node=, x y z",
        "state=down, x",
        "state=UP&state=DOWN, x y z",
        "node=b, x y",
        "node=b&state=UP, y",
        "link=c-b, x y",
        "link=a-b&link=a-d, x z",
        "label=customer, x y",
        "label=customer=south, y",
        "label=customer&label=tier=a=1, x",
        "label=nobody, ''",
        "after=x&limit=1, y"
    })
    void listsFilter(String query, String ids) throws Exception {
        addThree();
        setLink("a", false);

        assertThat(list(query).connections().stream().map(ConnectionReport::id).collect(joining(" ")))
                .isEqualTo(ids);
    }

    @Test
    void aCursorOutlastsItsConnection() throws Exception {
        addThree();
        String next = list("limit=2").next().orElseThrow();
        remove("y");

        ConnectionPage rest = list("limit=1&after=" + next);

        assertThat(rest.connections()).map(ConnectionReport::id).containsExactly("z");
        assertThat(rest.next()).isEmpty();
        for (String bad : List.of("after=y", "limit=0", "state=OK", "node=e", "link=a", "limit=1&limit=2")) {
            assertThatThrownBy(() -> list(bad)).as(bad).isInstanceOf(InputException.class);
        }
    }
}
