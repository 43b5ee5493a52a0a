package org.flexgrid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.Source;
import org.junit.jupiter.api.Test;

class BlueprintTest {
    private static final String FILE = "A B 80\nB A 80\nB C 80\n";

    @Test
    void aNetworkThatTheFirstReleaseStoredKeepsItsLinksAndPorts() {
        String stored = Json.object()
                .put("formatVersion", 1)
                .put("firstDevice", 1)
                .put("file", FILE)
                .toString();

        assertThat(Blueprint.decode(stored).toJson().path("links").findValuesAsText("id"))
                .containsExactly("A-B", "B-A", "B-C");
    }

    @Test
    void aNewNetworkIsStoredAsItWasRead() {
        Blueprint loaded = Blueprint.after(Optional.empty(), Source.of("net", FILE), Element.of("options", Map.of()));

        assertThat(loaded.toJson().path("links").findValuesAsText("id")).containsExactly("A-B", "A-B", "B-C");
        assertThat(Blueprint.decode(loaded.encode()).toJson()).isEqualTo(loaded.toJson());
    }
}
