package org.flexgrid.netconf.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;

/** Cuts a stream of bytes into messages, in either framing of RFC 6242. The bytes may come in any portions. */
final class Framing {
    private static final byte[] END_OF_MESSAGE = "]]>]]>".getBytes(UTF_8);
    private static final int LONGEST_HEADER = 16;

    private final int mostBytes;
    private final Consumer<byte[]> receiver;
    private final StringBuilder header = new StringBuilder();
    private final byte[] tail = new byte[END_OF_MESSAGE.length];
    private ByteArrayOutputStream message = new ByteArrayOutputStream();
    private volatile boolean isChunked;
    private long chunkLeft;

    Framing(int mostBytes, Consumer<byte[]> receiver) {
        this.mostBytes = mostBytes;
        this.receiver = receiver;
    }

    /** From the next message on. A server sends nothing between its hello and our first request. */
    synchronized void useChunks() {
        isChunked = true;
        message.reset();
    }

    byte[] frame(String xml) {
        int length = xml.getBytes(UTF_8).length;
        return (isChunked ? "\n#" + length + "\n" + xml + "\n##\n" : xml + "]]>]]>").getBytes(UTF_8);
    }

    synchronized void accept(byte[] bytes, int offset, int length) throws IOException {
        int at = offset;
        while (at < offset + length) {
            if (!isChunked) {
                acceptDelimited(bytes[at++]);
            } else if (chunkLeft == 0) {
                acceptHeader((char) bytes[at++]);
            } else {
                int count = (int) Math.min(chunkLeft, offset + length - at);
                message.write(bytes, at, count);
                chunkLeft -= count;
                at += count;
            }
        }
    }

    private void acceptDelimited(byte next) throws IOException {
        message.write(next);
        System.arraycopy(tail, 1, tail, 0, tail.length - 1);
        tail[tail.length - 1] = next;
        if (Arrays.equals(tail, END_OF_MESSAGE)) {
            Arrays.fill(tail, (byte) 0);
            deliver(message.size() - tail.length);
        }
        requireRoom(-tail.length);
    }

    private void acceptHeader(char next) throws IOException {
        if (next != '\n' && header.length() < LONGEST_HEADER) {
            header.append(next);
            return;
        }
        String line = header.toString();
        header.setLength(0);
        if (line.equals("##")) {
            deliver(message.size());
        } else if (line.matches("#[1-9]\\d{0,9}")) {
            chunkLeft = Long.parseLong(line.substring(1));
            requireRoom(chunkLeft);
        } else if (!line.isEmpty()) {
            throw new IOException("The device broke NETCONF's chunked framing.");
        }
    }

    private void requireRoom(long more) throws IOException {
        if (message.size() + more > mostBytes) {
            throw new IOException("The device sent a message of more than " + mostBytes + " bytes.");
        }
    }

    private void deliver(int length) {
        byte[] whole = Arrays.copyOf(message.toByteArray(), length);
        message = new ByteArrayOutputStream();
        receiver.accept(whole);
    }
}
