package org.flexgrid.netconf.cli;

import com.fasterxml.jackson.databind.JsonNode;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.netconf.onos.OpticalDevices;
import org.onosproject.cli.AbstractShellCommand;

@Service
@Command(scope = "onos", name = "optical-devices", description = "Shows the NETCONF session with each optical device")
public final class DevicesCommand extends AbstractShellCommand {
    @Override
    protected void doExecute() {
        JsonNode status = get(OpticalDevices.class).status();
        if (outputJson()) {
            print("%s", status.toPrettyString());
            return;
        }
        if (status.path("devices").isEmpty()) {
            print("%s", "No device has netconfAccess in the network configuration.");
        }
        for (JsonNode device : status.path("devices")) {
            print(
                    "%s at %s: %s",
                    device.path("id").asText(), device.path("address").asText(), summary(device));
            device.path("warnings").forEach(warning -> print("  %s", warning.asText()));
        }
    }

    private static String summary(JsonNode device) {
        return device.path("connected").asBoolean()
                ? "connected, " + device.path("standard").asText() + ". Cross-connects: " + device.path("crossConnects")
                        + ". Ranges used by others: " + device.path("usedByOthers") + "."
                : "not connected. " + device.path("message").asText();
    }
}
