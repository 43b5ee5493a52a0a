package org.flexgrid.netconf.session;

import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.flexgrid.netconf.xml.Element;
import org.flexgrid.netconf.xml.XmlReader;
import org.jspecify.annotations.Nullable;

/** A NETCONF session. One thread makes its calls. After an {@code IOException} it is over. */
public final class Session {
    static final String BASE = "urn:ietf:params:xml:ns:netconf:base:1.0";
    static final int MOST_REPLY_BYTES = 16 << 20;

    private static final String CHUNKED = "urn:ietf:params:netconf:base:1.1";

    /** netconfd never answers a request that reaches it together with the hello. */
    private static final Duration PAUSE_AFTER_HELLO = Duration.ofMillis(150);

    private final Sender sender;
    private final Runnable closeChannel;
    private final Duration timeout;
    private final XmlReader reader = new XmlReader();
    private final Framing framing = new Framing(MOST_REPLY_BYTES, this::messageReceived);

    /** An empty one marks the end. */
    private final BlockingQueue<Optional<Element>> replies = new ArrayBlockingQueue<>(2);

    private volatile Consumer<Element> notified = notification -> {};
    private volatile @Nullable String ending;
    private Element hello = new Element("hello");
    private long lastId;

    /** Writes to the channel. */
    interface Sender {
        void send(byte[] bytes) throws IOException;
    }

    Session(Sender sender, Runnable closeChannel, Duration timeout) {
        this.sender = sender;
        this.closeChannel = closeChannel;
        this.timeout = timeout;
    }

    void exchangeHellos() throws IOException {
        send(new Element("hello", BASE)
                .add(new Element("capabilities")
                        .add("capability", "urn:ietf:params:netconf:base:1.0")
                        .add("capability", CHUNKED)));
        hello = receive("the hello");
        if (!hello.name().equals("hello")) {
            throw fail("The device did not begin with a NETCONF hello.");
        }
        if (capability(CHUNKED).isPresent()) {
            framing.useChunks();
        }
        pause(PAUSE_AFTER_HELLO);
    }

    public static void pause(Duration time) throws InterruptedIOException {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    private static InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("The session is being closed.");
    }

    public String id() {
        return hello.text("session-id");
    }

    /** The hello's capability with this URI, with its parameters. */
    public Optional<String> capability(String uri) {
        return hello.texts("capabilities", "capability").stream()
                .filter(offered -> offered.equals(uri) || offered.startsWith(uri + "?"))
                .findFirst();
    }

    /** One of the standard's own, such as {@code candidate}. */
    public boolean can(String name) {
        return capability("urn:ietf:params:netconf:capability:" + name + ":1.0").isPresent();
    }

    /** Gives the reply. A warning is no refusal. */
    public Element call(Element operation) throws IOException, RefusalException {
        String id = String.valueOf(++lastId);
        send(new Element("rpc", BASE).with("message-id", id).add(operation));
        Element reply = receive(operation.name());
        if (!reply.name().equals("rpc-reply")
                || !reply.attribute("message-id").orElse(id).equals(id)) {
            throw fail("The device's answer to " + operation.name() + " is not the reply to that request.");
        }
        List<Element> errors = reply.all("rpc-error").stream()
                .filter(error -> !error.text("error-severity").equals("warning"))
                .collect(toList());
        if (!errors.isEmpty()) {
            throw RefusalException.of(operation.name(), errors);
        }
        return reply;
    }

    /** To the default stream of RFC 5277. The listener runs on a thread of SSH's. */
    public void subscribe(Consumer<Element> listener) throws IOException, RefusalException {
        notified = listener;
        call(new Element("create-subscription", "urn:ietf:params:xml:ns:netconf:notification:1.0"));
    }

    /** Why it has ended; empty while it is good. */
    public Optional<String> ending() {
        return Optional.ofNullable(ending);
    }

    private void send(Element message) throws IOException {
        try {
            sender.send(framing.frame(message.toString()));
        } catch (IOException e) {
            throw fail("The device closed the session, or takes no more data.");
        }
    }

    private Element receive(String request) throws IOException {
        try {
            Optional<Element> reply = replies.poll(ending == null ? timeout.toMillis() : 0, TimeUnit.MILLISECONDS);
            if (reply == null || reply.isEmpty()) {
                throw fail("The device did not answer " + request + " within " + timeout.toSeconds() + " s.");
            }
            return reply.get();
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    void received(byte[] bytes, int offset, int length) {
        try {
            if (ending == null) {
                framing.accept(bytes, offset, length);
            }
        } catch (IOException e) {
            end(String.valueOf(e.getMessage()));
        }
    }

    private void messageReceived(byte[] bytes) {
        try {
            Element message = reader.read(bytes);
            if (message.name().equals("notification")) {
                notified.accept(message);
            } else if (!replies.offer(Optional.of(message))) {
                end("The device sends replies that were not asked for.");
            }
        } catch (IOException e) {
            end(String.valueOf(e.getMessage()));
        }
    }

    /** The first reason stands. */
    private IOException fail(String reason) {
        end(reason);
        return new IOException(ending);
    }

    void end(String reason) {
        synchronized (replies) {
            if (ending != null) {
                return;
            }
            ending = reason;
            replies.offer(Optional.empty());
        }
        closeChannel.run();
    }
}
