package org.flexgrid.pce.app.inventory;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.flexgrid.pce.app.config.Configuration;
import org.flexgrid.pce.app.durable.Storage;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.app.topology.TopologyReader;
import org.junit.jupiter.api.Test;

class InventoryTest {
    @Test
    void nobodyWaitsForAReadThatHangsOnAStorageThatIsCutOff() {
        TopologyReader reader = mock(TopologyReader.class);
        when(reader.read()).then(call -> new CompletableFuture<OpticalTopology>().get());
        Runnable cutOff = () -> {
            throw Storage.cutOff();
        };
        try (Inventory inventory = new Inventory(
                reader,
                mock(Reservations.class),
                mock(ForeignRules.class),
                Configuration.read(Map.of(), Map.of()),
                cutOff)) {
            inventory.topologyChanged();
            assertThatThrownBy(inventory::current).hasMessageContaining("cannot reach ONOS's storage");
        }
    }
}
