package org.flexgrid.netconf.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.flexgrid.netconf.xml.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** For what a real server cannot be made to say. */
class SessionTest {
    private static final String OK = "<rpc-reply><ok/></rpc-reply>";

    private final Queue<String> answers = new ArrayDeque<>();
    private final List<String> operations = new ArrayList<>();
    private boolean isClosed;
    private final Session session = new Session(this::answer, () -> isClosed = true, Duration.ofMillis(50));

    private void answer(byte[] request) {
        operations.add(new String(request, UTF_8).replaceFirst("^<[^>]*><([\\w-]+).*", "$1"));
        if (!answers.isEmpty()) {
            byte[] bytes = (answers.remove() + "]]>]]>").getBytes(UTF_8);
            session.received(bytes, 0, bytes.length);
        }
    }

    private Datastore open(String capability, String... replies) throws IOException {
        answers.add("<hello><capabilities><capability>urn:ietf:params:netconf:capability:" + capability
                + ":1.0</capability></capabilities></hello>");
        session.exchangeHellos();
        operations.clear();
        answers.addAll(List.of(replies));
        return new Datastore(session);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <rpc-reply message-id='7'><data/></rpc-reply> | is not the reply to that request
        <rpc-reply><data>                             | sent XML that is not accepted
        <notification/>                               | did not answer get within
        """)
    void anythingButTheReplyEndsTheSession(String answer, String words) throws IOException {
        Datastore datastore = open("writable-running", answer);

        assertThatIOException().isThrownBy(datastore::get).withMessageContaining(words);
        assertThat(isClosed).isTrue();
    }

    @Test
    void aReplyWithNoDataDoesNotPassForAnEmptyDevice() throws IOException {
        Datastore datastore = open("writable-running", OK);

        assertThatIOException().isThrownBy(datastore::getConfig).withMessageContaining("has no data");
    }

    @Test
    void aWarningIsNoRefusal() throws Exception {
        Datastore datastore = open(
                "writable-running",
                "<rpc-reply><rpc-error><error-severity>warning</error-severity></rpc-error></rpc-reply>");

        datastore.merge(new Element("a"));

        assertThat(operations).containsExactly("edit-config");
    }

    @Test
    void aRefusedCommitLeavesTheCandidateCleanAndUnlocked() throws IOException {
        Datastore datastore = open(
                "candidate",
                OK,
                OK,
                "<rpc-reply><rpc-error><error-tag>in-use</error-tag><error-message>busy</error-message></rpc-error></rpc-reply>",
                OK,
                OK);

        assertThatThrownBy(() -> datastore.whileLocked(() -> datastore.merge(new Element("a"))))
                .hasMessage("The device refused commit with the rpc-error in-use, busy.");
        assertThat(operations).containsExactly("lock", "edit-config", "commit", "discard-changes", "unlock");
    }
}
