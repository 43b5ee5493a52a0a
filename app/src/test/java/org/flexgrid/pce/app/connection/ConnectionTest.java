package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every transition of a connection's record. It starts on the circuit "old", and moves to "new". */
class ConnectionTest {
    private static final Connection STORED = ConnectionFormatTest.FORMAT.read(ConnectionFormatTest.FORMAT_1);
    private static final List<Circuit> OLD = STORED.circuits();
    private static final List<Circuit> NEW = ConnectionFormatTest.FORMAT
            .read(ConnectionFormatTest.FORMAT_1.replace("of:1/1\"", "of:1/3\""))
            .circuits();
    private static final Cause CAUSE = new Cause("WHY", "Because.");

    private static Connection after(Connection connection, String step) {
        return switch (step) {
            case "up" -> connection.with(Status.UP);
            case "dark" -> connection.with(Status.losing(connection, List.of(0), CAUSE));
            case "unplace" -> connection.unplaced(CAUSE);
            case "place" -> connection.placed(NEW);
            case "fail" -> connection.failed(CAUSE);
            case "remove" -> connection.removing(Connection.Removal.WITH_INTENT);
            case "withdraw" -> connection.removing(Connection.Removal.LEAVING_INTENT);
            default -> afterMoveStep(connection, step);
        };
    }

    private static Connection afterMoveStep(Connection connection, String step) {
        return switch (step) {
            case "restore" ->
                Moves.start(connection, List.of(NEW), MoveOrder.of(MoveInProgress.Purpose.RESTORATION, ""));
            case "tidy" ->
                Moves.start(connection, List.of(NEW), MoveOrder.of(MoveInProgress.Purpose.DEFRAGMENTATION, ""));
            case "blocked" -> connection.notRestored(CAUSE);
            case "abandon" -> Moves.abandoning(connection);
            case "clear" -> Moves.switching(connection);
            case "light" -> Moves.lighting(connection);
            case "arrive" -> Moves.arrived(connection);
            case "undo" -> Moves.undoing(connection, CAUSE, List.of());
            case "release" -> connection.without(connection.placement().leftovers());
            default -> throw new IllegalArgumentException(step);
        };
    }

    private static String names(List<Circuit> circuits) {
        return circuits.stream()
                .map(circuit -> OLD.contains(circuit) ? "old" : "new")
                .sorted(Comparator.reverseOrder())
                .collect(joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        # Steps                                 | State   | Lit | Claims  | Removal        | Events after CREATED
        up up                                   | UP      | old | old     | NONE           | UP
        unplace                                 | DOWN    | ''  | ''      | NONE           | DOWN
        unplace place                           | PENDING | new | new     | NONE           | DOWN
        fail up fail                            | DOWN    | ''  | old     | WITH_INTENT    | REMOVING
        up withdraw                             | DOWN    | ''  | old     | LEAVING_INTENT | UP REMOVING
        up withdraw remove withdraw             | DOWN    | ''  | old     | WITH_INTENT    | UP REMOVING
        up remove restore blocked               | DOWN    | ''  | old     | WITH_INTENT    | UP REMOVING
        up blocked                              | UP      | old | old     | NONE           | UP
        up dark blocked blocked                 | DOWN    | old | old     | NONE           | UP DOWN NOT_RESTORED
        dark blocked up dark blocked            | DOWN    | old | old     | NONE           | DOWN NOT_RESTORED UP DOWN NOT_RESTORED
        dark restore                            | DOWN    | old | old new | NONE           | DOWN
        dark restore abandon                    | DOWN    | old | old new | NONE           | DOWN
        dark restore abandon release            | DOWN    | old | old     | NONE           | DOWN
        dark restore undo                       | DOWN    | old | old     | NONE           | DOWN NOT_RESTORED
        dark restore clear                      | DOWN    | ''  | old new | NONE           | DOWN
        dark restore clear light                | DOWN    | new | old new | NONE           | DOWN
        dark restore clear light arrive         | UP      | new | old new | NONE           | DOWN RESTORED UP
        up tidy clear light arrive release      | UP      | new | new     | NONE           | UP DOWN MOVED UP
        up tidy clear undo                      | DOWN    | ''  | old new | NONE           | UP DOWN MOVE_FAILED
        up tidy clear light undo light arrive   | DOWN    | old | old new | NONE           | UP DOWN MOVE_FAILED
        up tidy clear light remove              | DOWN    | ''  | old new | WITH_INTENT    | UP DOWN REMOVING
        """)
    void eachStepGivesTheRecordThatIsStored(
            String steps, State state, String lit, String claims, Connection.Removal removal, String events) {
        Connection connection =
                new Connection(STORED.request(), STORED.owner(), Optional.empty(), STORED.created()).placed(OLD);
        for (String step : steps.split(" ")) {
            connection = ConnectionFormatTest.FORMAT.read(ConnectionFormat.write(after(connection, step)));
        }

        assertThat(connection.state()).isEqualTo(state);
        assertThat(names(connection.wanted())).isEqualTo(lit);
        assertThat(names(connection.placement().claims())).isEqualTo(claims);
        assertThat(connection.removal()).isEqualTo(removal);
        assertThat(connection.history().entries().stream()
                        .map(entry -> entry.event().name())
                        .collect(joining(" ")))
                .isEqualTo("CREATED " + events);
    }

    @Test
    void aLaterConnectionWithTheSameIdIsAnother() {
        Connection later = new Connection(
                STORED.request(),
                STORED.owner(),
                Optional.empty(),
                STORED.created().plusSeconds(1));

        assertThat(later.identity()).isNotEqualTo(STORED.identity());
        assertThat(later.isSameAs(STORED)).isFalse();
        assertThat(later.placed(OLD).identity()).isEqualTo(later.identity());
    }
}
