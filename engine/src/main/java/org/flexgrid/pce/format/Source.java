package org.flexgrid.pce.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;

/** Text to read, under the name by which errors cite it. All input is decoded here. */
public final class Source {
    /** The most that a file or a request may hold. */
    public static final int MAX_BYTES = 64 << 20;

    private final String name;
    private final String text;

    private Source(String name, String text) {
        this.name = Words.printable(name);
        this.text = text;
    }

    public static Source of(String name, String text) {
        return new Source(name, text);
    }

    public static Source read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder; name a file.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return read(file.toString(), stream);
        } catch (NoSuchFileException e) {
            throw new InputException(Words.printable(file.toString()) + ": there is no such file.");
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": there is no permission to read it.");
        } catch (IOException e) {
            throw new InputException(file + ": it cannot be read: " + e.getMessage());
        }
    }

    /** Reads UTF-8, or UTF-16 with a byte-order mark. */
    public static Source read(String name, InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new InputException(name + ": it is larger than the limit of " + (MAX_BYTES >> 20) + " MB.");
        }
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : UTF_8;
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean broken = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        int nul = text.indexOf('\0');
        if (broken || nul >= 0) {
            long line = 1
                    + text.chars()
                            .limit(nul >= 0 ? nul : text.length())
                            .filter(c -> c == '\n')
                            .count();
            throw new InputException(name + ":" + line + ": this is not UTF-8 text. Save it with the encoding UTF-8.");
        }
        return new Source(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** Whether the text starts as a JSON object or array does. */
    public boolean looksLikeJson() {
        String start = text.stripLeading();
        return start.startsWith("{") || start.startsWith("[");
    }

    InputException error(long line, String cause) {
        return new InputException(name + (line > 0 ? ":" + line : "") + ": " + cause);
    }
}
