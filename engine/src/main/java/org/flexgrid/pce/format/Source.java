package org.flexgrid.pce.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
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
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.jspecify.annotations.Nullable;

/** Something to read, under the name by which errors cite it. All input is decoded here. Immutable. */
public final class Source {
    private static final Pattern XML_ENCODING = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1254",
            "windows-1257",
            "x-MacRoman",
            "IBM850",
            "windows-31j",
            "GBK",
            "Big5",
            "EUC-KR");

    private final String name;

    /** Null where the bytes are in no encoding that they mark. They are kept only then. */
    private final @Nullable String text;

    private final byte[] bytes;

    private Source(String name, @Nullable String text, byte[] bytes) {
        this.name = Words.printable(name);
        this.text = text != null && text.startsWith("\uFEFF") ? text.substring(1) : text;
        this.bytes = text == null ? bytes : new byte[0];
    }

    public static Source of(String name, String text) {
        return new Source(name, text, new byte[0]);
    }

    public static Source read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder; name a file.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            requireSize(file.toString(), Files.size(file));
            return read(file.toString(), stream);
        } catch (NoSuchFileException e) {
            throw new InputException(Words.printable(file.toString()) + ": there is no such file.");
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": there is no permission to read it.");
        } catch (IOException e) {
            throw new InputException(file + ": it cannot be read: " + e.getMessage());
        }
    }

    /** Decodes UTF-8, UTF-16 and UTF-32, and any encoding that XML declares. */
    public static Source read(String name, InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(Limits.BYTES);
        requireSize(name, bytes.length + (stream.read() < 0 ? 0L : 1L));
        return new Source(name, decode(bytes, markedCharset(bytes)).orElse(null), bytes);
    }

    private static void requireSize(String name, long bytes) {
        if (bytes > Limits.BYTES) {
            throw new InputException(
                    Words.printable(name) + ": it is larger than the limit of " + (Limits.BYTES >> 20) + " MB.");
        }
    }

    /** With no byte-order mark, the zero bytes of the first characters tell. */
    private static Charset markedCharset(byte[] bytes) {
        int start = ByteBuffer.wrap(bytes.length < 4 ? new byte[] {1, 1, 1, 1} : bytes)
                .getInt();
        if (start == 0xFFFE0000 || (start & 0xFFFFFF) == 0 || start >>> 16 == 0) {
            return Charset.forName(start >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (start >>> 16 == 0xFEFF || start >>> 24 == 0) {
            return StandardCharsets.UTF_16BE;
        }
        if (start >>> 16 == 0xFFFE || (start & 0xFF0000) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        Matcher declared =
                XML_ENCODING.matcher(new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1));
        // Editors save as UTF-8 and leave the declaration, and text in a code page is hardly ever valid UTF-8.
        return declared.lookingAt() && firstFault(bytes, UTF_8) >= 0
                ? Charset.availableCharsets().values().stream()
                        .filter(known -> Stream.concat(Stream.of(known.name()), known.aliases().stream())
                                .anyMatch(declared.group(1)::equalsIgnoreCase))
                        .findFirst()
                        .orElse(UTF_8)
                : UTF_8;
    }

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        return firstFault(bytes, charset) >= 0
                ? Optional.empty()
                : Optional.of(new String(bytes, charset)).filter(decoded -> decoded.indexOf('\0') < 0);
    }

    /** The offset of the first byte that is no part of a character; -1 where all are. */
    private static int firstFault(byte[] bytes, Charset charset) {
        java.nio.charset.CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        java.nio.charset.CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    public String name() {
        return name;
    }

    /** Whether {@link #text} will give any. */
    public boolean isText() {
        return text != null;
    }

    public String text() {
        if (text == null) {
            int fault = Math.max(0, firstFault(bytes, UTF_8));
            throw isBinary()
                    ? error(
                            0,
                            "this is not a text file"
                                    + (isZip()
                                            ? ", but an archive or a workbook."
                                            : ". Save a workbook as xlsx or CSV, and unpack an archive."))
                    : error(
                            1
                                    + IntStream.range(0, fault)
                                            .filter(at -> bytes[at] == '\n')
                                            .count(),
                            "this is not UTF-8 text, and its code page cannot be told. Save it with the encoding UTF-8.");
        }
        return text;
    }

    private boolean isBinary() {
        return IntStream.range(0, bytes.length).anyMatch(at -> bytes[at] == 0);
    }

    public boolean isZip() {
        return bytes.length > 4 && ByteBuffer.wrap(bytes).getInt() == 0x504B0304;
    }

    /** Whether it is in the container of Excel's .xls. */
    public boolean isOldWorkbook() {
        return bytes.length > 4 && ByteBuffer.wrap(bytes).getInt() == 0xD0CF11E0;
    }

    /** The content of a source that is no text. */
    public InputStream bytes() {
        return new ByteArrayInputStream(bytes);
    }

    /** For one that is no Unicode: its text in each of the usual code pages that it could be in, Western European first. */
    public Stream<Source> inCodePages() {
        return CODE_PAGES.stream()
                .filter(Charset::isSupported)
                .flatMap(page -> decode(bytes, Charset.forName(page)).stream())
                .map(decoded -> of(name, decoded));
    }

    /** Its first character that is no space; a space where there is none. */
    public char start() {
        return (char) text().chars()
                .filter(c -> !Character.isWhitespace(c))
                .findFirst()
                .orElse(' ');
    }

    /** Whether it starts as a JSON object or array does. */
    public boolean looksLikeJson() {
        return isText() && (start() == '{' || start() == '[');
    }

    /** An error that names the source and, above 0, the line. */
    public InputException error(long line, String cause) {
        return new InputException(name + (line > 0 ? ":" + line : "") + ": " + cause);
    }

    /** An empty object on this line, from which a reader builds others. */
    public Element at(long line) {
        return new Element(this, line, "the input", Element.Kind.OBJECT, "", List.of());
    }
}
