package org.flexgrid.netconf.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FramingTest {
    private final List<String> messages = new ArrayList<>();
    private final Framing framing = new Framing(40, bytes -> messages.add(new String(bytes, UTF_8)));

    private void feed(String text, Random portions) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        for (int at = 0, length; at < bytes.length; at += length) {
            length = 1 + portions.nextInt(bytes.length - at);
            framing.accept(bytes, at, length);
        }
    }

    @Test
    void messagesComeWholeInWhateverPortions() throws IOException {
        for (int seed = 0; seed < 200; seed++) {
            feed("<a>ü]]]></a>]]>]]><b/>]]]>]]>", new Random(seed));
            assertThat(messages).containsExactly("<a>ü]]]></a>", "<b/>]");
            messages.clear();
        }
        framing.useChunks();
        for (int seed = 0; seed < 200; seed++) {
            feed("\n#3\n<a>\n#10\n\n##\nü</a>\n##\n\n#4\n<b/>\n##\n", new Random(seed));
            assertThat(messages).containsExactly("<a>\n##\nü</a>", "<b/>");
            messages.clear();
        }
    }

    @Test
    void aChunkCountsBytes() {
        framing.useChunks();

        assertThat(new String(framing.frame("ü"), UTF_8)).isEqualTo("\n#2\nü\n##\n");
    }

    @Test
    void anEndlessMessageIsCutOff() {
        assertThatIOException()
                .isThrownBy(() -> feed("x".repeat(47), new Random(1)))
                .withMessageContaining("40 bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n#4294967295\n", "\n#1\na\n#40\n", "\n#0\n", "\n#-1\n", "<rpc-reply message-id='1'>"})
    void aBadOrHugeChunkIsRefusedBeforeItIsRead(String text) {
        framing.useChunks();

        assertThatIOException().isThrownBy(() -> feed(text, new Random(1)));
        assertThat(messages).isEmpty();
    }
}
