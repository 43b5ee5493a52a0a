package org.flexgrid.pce.app.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onosproject.core.DefaultApplicationId;
import org.onosproject.net.DeviceId;
import org.onosproject.net.intent.Key;

public class ConnectionFormatTest {
    /** A record of format 1. It must stay readable, so never change it. */
    public static final String FORMAT_1 = """
            {"formatVersion":1,"created":"2026-01-01T00:00:00Z",\
            "request":{"demand":{"id":"k","source":"A","target":"B","gbps":400,"slots":7,"direction":"one-way"},\
            "ingress":"of:1/101","egress":"netconf:10.0.0.2:830/102","n":-277,"m":7,"hops":[{"from":"of:1/1","to":"netconf:10.0.0.2:830/2"}]},\
            "owner":{"application":"org.x","keyApplication":"org.y","key":"0x2a","numericKey":true,"priority":7,"signalType":"ODU2e"},"plan":"p1",\
            "circuits":[{"demand":"k","route":["A","B"],"links":["A-B"],"direction":"one-way","firstSlot":0,"slots":7,"n":-277,"m":7,\
            "frequencyTHz":191.36875,"widthGHz":87.5,"gbps":400,"km":80.0,"ingress":"of:1/101","egress":"netconf:10.0.0.2:830/102",\
            "hops":[{"from":"of:1/1","to":"netconf:10.0.0.2:830/2"}]}],\
            "state":"DOWN","removal":"LEAVING_INTENT","reason":"LINK_DOWN","message":"Cut."}""";

    public static final ConnectionFormat FORMAT =
            new ConnectionFormat(name -> new DefaultApplicationId(name.charAt(name.length() - 1), name));

    @Test
    void aStoredRecordOpensWhole() {
        Connection connection = FORMAT.read(FORMAT_1);
        assertThat(connection.key()).isEqualTo(Key.of(42, new DefaultApplicationId('y', "org.y")));
        assertThat(connection.circuits().get(0).portPaths().ports())
                .map(Points::text)
                .containsExactly("of:1/101", "of:1/1", "netconf:10.0.0.2:830/2", "netconf:10.0.0.2:830/102");
        assertThat(ConnectionFormat.write(connection).replace(",\"latencyMs\":0.392", ""))
                .startsWith(FORMAT_1.substring(0, FORMAT_1.length() - 1));
    }

    @Test
    void aMoveThatIsUnderWayAndItsHistoryAreStoredWhole() {
        Connection up = FORMAT.read(FORMAT_1.replace("LEAVING_INTENT", "NONE")).with(Status.UP);
        List<Circuit> elsewhere =
                FORMAT.read(FORMAT_1.replace("of:1/1\"", "of:1/3\"")).circuits();
        Connection undoing = Moves.undoing(
                Moves.lighting(Moves.switching(
                        Moves.start(up, List.of(elsewhere), MoveOrder.of(MoveInProgress.Purpose.RESTORATION, "")))),
                new Cause(Cause.SETUP_FAILED, "Refused."),
                List.of(DeviceId.deviceId("of:1")));

        Connection read = FORMAT.read(ConnectionFormat.write(undoing));

        assertThat(ConnectionFormat.write(read)).isEqualTo(ConnectionFormat.write(undoing));
        assertThat(read.circuits()).isEqualTo(up.circuits());
        assertThat(read.placement().lit()).isEmpty();
        assertThat(Moves.arrived(Moves.lighting(read)).placement().leftovers()).isEqualTo(elsewhere);
        assertThat(read.failedMove().orElseThrow().refusing()).hasSize(1);
        assertThat(read.history().entries().stream()
                        .map(entry -> entry.event().name())
                        .toList())
                .containsExactly("UP", "DOWN", "NOT_RESTORED");
    }

    @Test
    void aRecordWithAnIdAndARateThatAreNowRefusedStillOpens() {
        Connection connection =
                FORMAT.read(FORMAT_1.replace("\"k\"", "\"..\"").replace("\"gbps\":400", "\"gbps\":1.0E-300"));

        assertThat(connection.id()).isEqualTo("..");
        assertThat(connection.request().demand().gbps()).hasValue(1e-300);
    }

    @Test
    void theHistoryIsBounded() {
        Connection connection = FORMAT.read(FORMAT_1.replace("LEAVING_INTENT", "NONE"));
        for (int i = 0; i < 100; i++) {
            connection = connection.with(Status.down(new Cause("LINK_DOWN", "Cut " + i)));
        }

        assertThat(ConnectionFormat.write(connection.history()).findValuesAsText("message"))
                .hasSize(20)
                .endsWith("Cut 99");
    }

    @Test
    void aRecordOfALaterReleaseIsRefused() {
        assertThatThrownBy(() -> FORMAT.read(FORMAT_1.replace("\"formatVersion\":1", "\"formatVersion\":3")))
                .hasMessageContaining("Use a newer release");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {"request": {}, "owner": {}}        | true
        {"formatVersion": 3}                | true
        {"formatVersion": 1, "request": {}} | false
        {"plan": "p1"}                      | false
        """)
    void aRecordIsToldFromOtherJsonEvenIfALaterReleaseWroteIt(String json, boolean isOne) {
        assertThat(ConnectionFormat.isOne(JsonReader.read(Source.of("a record", json))))
                .isEqualTo(isOne);
    }
}
