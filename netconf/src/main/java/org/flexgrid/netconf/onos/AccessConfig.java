package org.flexgrid.netconf.onos;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.netconf.device.Text;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.Settings;
import org.flexgrid.netconf.session.Login;
import org.onlab.util.Tools;
import org.onosproject.net.DeviceId;
import org.onosproject.net.config.Config;
import org.onosproject.net.config.ConfigFactory;
import org.onosproject.net.config.InvalidFieldException;
import org.onosproject.net.config.basics.SubjectFactories;

/**
 * A device in ONOS's network configuration: {"devices": {"optical:a": {"netconfAccess": {"host": ...}}}}. Every viewer can read
 * that, so it names the file of a secret and is refused where it holds one. No error quotes a value.
 */
public final class AccessConfig extends Config<DeviceId> {
    static final String SCHEME = "optical";

    static final ConfigFactory<DeviceId, AccessConfig> FACTORY =
            new ConfigFactory<>(SubjectFactories.DEVICE_SUBJECT_FACTORY, AccessConfig.class, "netconfAccess") {
                @Override
                public AccessConfig createConfig() {
                    return new AccessConfig();
                }
            };

    private static final List<String> KEYS = List.of(
            "host",
            "port",
            "username",
            "passwordFile",
            "keyFile",
            "hostKeys",
            "timeoutSeconds",
            "pollSeconds",
            "settleSeconds",
            "guardBandGHz",
            "lowestTHz",
            "highestTHz",
            "powerDbm",
            "modes",
            "links");

    /** A two-way cable that no LLDP reveals. */
    static final class Cable {
        final String port;
        final DeviceId farDevice;
        final String farPort;

        Cable(JsonNode json) {
            allowOnly(json, "links", List.of("port", "farDevice", "farPort"));
            this.port = text(json, "port");
            this.farPort = text(json, "farPort");
            if (!isOurs(text(json, "farDevice"))) {
                throw new InvalidFieldException("farDevice", "It must be the id of a device, such as optical:b.");
            }
            this.farDevice = DeviceId.deviceId(text(json, "farDevice"));
        }
    }

    /** ONOS cannot name a link whose device has a hyphen or a slash in its id. */
    private static boolean isOurs(String id) {
        return id.matches(SCHEME + ":[\\w.:]+");
    }

    @Override
    public boolean isValid() {
        if (!isOurs(subject.toString())) {
            throw new InvalidFieldException(
                    "netconfAccess", "The device's id must be optical: and then letters, digits, '.', ':' or '_'.");
        }
        if (node.has("password")) {
            throw new InvalidFieldException(
                    "password", "Every viewer can read this configuration. Put it in a file, and give passwordFile.");
        }
        allowOnly(node, "netconfAccess", KEYS);
        login();
        settings();
        modes();
        cables();
        return true;
    }

    private static void allowOnly(JsonNode json, String name, List<String> keys) {
        if (!json.isObject()) {
            throw new InvalidFieldException(name, "It needs an object with the keys " + keys + ".");
        }
        json.fieldNames().forEachRemaining(key -> {
            if (!keys.contains(key)) {
                throw new InvalidFieldException(Text.line(key), "It is not one of " + keys + ".");
            }
        });
    }

    Login login() {
        boolean hasKey = node.has("keyFile");
        if (hasKey == node.has("passwordFile")) {
            throw new InvalidFieldException("passwordFile", "Give either passwordFile or keyFile.");
        }
        String fileKey = hasKey ? "keyFile" : "passwordFile";
        if (!text(node, fileKey).startsWith("/")) {
            throw new InvalidFieldException(fileKey, "It must be the absolute path of a file on the controller.");
        }
        List<String> hostKeys = list("hostKeys").stream().map(JsonNode::asText).collect(toList());
        if (!hostKeys.stream().allMatch(key -> key.matches("SHA256:[A-Za-z0-9+/]{43}"))) {
            throw new InvalidFieldException(
                    "hostKeys", "Each must be a fingerprint SHA256:..., as ssh-keygen -l prints it.");
        }
        return new Login(
                text(node, "host"),
                whole(node, "port", 1, 65_535).orElse(830),
                text(node, "username"),
                hasKey ? Login.Secret.KEY : Login.Secret.PASSWORD,
                Path.of(text(node, fileKey)),
                hostKeys,
                seconds("timeoutSeconds", 1, 30));
    }

    Settings settings() {
        BigDecimal lowest = number(node, "lowestTHz", 150, 250).orElse(new BigDecimal("191.325"));
        BigDecimal highest = number(node, "highestTHz", 150, 250).orElse(new BigDecimal("196.125"));
        if (lowest.compareTo(highest) >= 0) {
            throw new InvalidFieldException("lowestTHz", "It must be below highestTHz.");
        }
        return new Settings(
                Channel.betweenTHz(lowest, highest),
                seconds("settleSeconds", 0, 20),
                seconds("pollSeconds", 1, 10),
                number(node, "guardBandGHz", 0, 25).orElse(BigDecimal.ZERO),
                number(node, "powerDbm", -40, 20).orElse(BigDecimal.ZERO));
    }

    /** Operational modes, by the names that users give them. */
    Map<String, Integer> modes() {
        JsonNode given = node.path("modes");
        if (!given.isMissingNode() && !given.isObject()) {
            throw new InvalidFieldException("modes", "It needs an object such as {\"200G-16QAM\": 2}.");
        }
        Map<String, Integer> modes = new HashMap<>();
        given.fieldNames()
                .forEachRemaining(
                        name -> modes.put(name, whole(given, name, 0, 65_535).orElseThrow()));
        return modes;
    }

    List<Cable> cables() {
        return list("links").stream().map(Cable::new).collect(toList());
    }

    private List<JsonNode> list(String key) {
        if (node.has(key) && !node.get(key).isArray()) {
            throw new InvalidFieldException(key, "It must be a list.");
        }
        return Tools.stream(node.path(key)).collect(toList());
    }

    private Duration seconds(String key, int least, int usual) {
        return Duration.ofSeconds(whole(node, key, least, 3600).orElse(usual));
    }

    private static String text(JsonNode json, String key) {
        JsonNode value = json.path(key);
        if (!value.isTextual()
                || value.asText().isBlank()
                || value.asText().chars().anyMatch(Character::isISOControl)) {
            throw new InvalidFieldException(key, "It must be given, as one line of text.");
        }
        return value.asText();
    }

    private static Optional<Integer> whole(JsonNode json, String key, int least, int most) {
        Optional<BigDecimal> value = number(json, key, least, most);
        if (value.isPresent() && !json.get(key).isIntegralNumber()) {
            throw new InvalidFieldException(Text.line(key), "It must be a whole number.");
        }
        return value.map(BigDecimal::intValue);
    }

    private static Optional<BigDecimal> number(JsonNode json, String key, int least, int most) {
        JsonNode value = json.get(key);
        if (value != null && !(value.isNumber() && value.asDouble() >= least && value.asDouble() <= most)) {
            throw new InvalidFieldException(Text.line(key), "It must be a number from " + least + " to " + most + ".");
        }
        return Optional.ofNullable(value).map(JsonNode::decimalValue);
    }
}
