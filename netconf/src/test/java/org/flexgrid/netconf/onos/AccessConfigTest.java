package org.flexgrid.netconf.onos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onosproject.net.DeviceId;

class AccessConfigTest {
    private static AccessConfig config(String id, String more) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        AccessConfig config = new AccessConfig();
        String json = "{'host': '::1', 'username': 'lab', 'passwordFile': '/a'" + more + "}";
        config.init(DeviceId.deviceId(id), "netconfAccess", mapper.readTree(json.replace('\'', '"')), mapper, null);
        return config;
    }

    @Test
    void whatIsLeftOutIsAsARealDeviceNeedsIt() throws IOException {
        AccessConfig config = config("optical:a", "");

        assertThat(config.isValid()).isTrue();
        assertThat(config.login().address()).isEqualTo("[::1]:830");
        assertThat(config.settings().settlingTime()).isEqualTo(Duration.ofSeconds(20));
        assertThat(config.settings().band()).hasToString("191.325 to 196.125 THz");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        optical:a   | , 'password': 'hunter2'                | Put it in a file
        optical:a   | , 'passwd': 'hunter2'                  | passwd
        optical:a   | , 'passwordFile': 'hunter2'            | absolute path
        optical:a   | , 'keyFile': '/b'                      | either passwordFile or keyFile
        optical:a   | , 'hostKeys': ['hunter2']              | ssh-keygen
        optical:a   | , 'hostKeys': 'hunter2'                | must be a list
        optical:a   | , 'port': 'hunter2'                    | from 1 to 65535
        optical:a   | , 'port': 830.5                        | whole number
        optical:a   | , 'username': 'a\\nhunter2'            | one line
        optical:a   | , 'lowestTHz': 197                     | below highestTHz
        optical:a   | , 'modes': {'100G': 'hunter2'}         | from 0 to 65535
        optical:a   | , 'links': [{'port': 'hunter2'}]       | farPort
        optical:a   | , 'links': ['hunter2']                 | needs an object
        netconf:a   | ""                                     | must be optical:
        optical:a-b | ""                                     | must be optical:
        """)
    void aMistakeIsNamedAndItsValueIsNotRepeated(String id, String more, String words) {
        assertThatThrownBy(() -> config(id, more).isValid())
                .hasMessageContaining(words)
                .hasMessageNotContaining("hunter2");
    }
}
