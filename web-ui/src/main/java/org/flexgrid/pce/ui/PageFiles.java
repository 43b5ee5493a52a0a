package org.flexgrid.pce.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** The page's own files. */
public final class PageFiles {
    private static final Pattern NAME = Pattern.compile("[a-z0-9.]+\\.(html|js|css|svg)");

    private PageFiles() {}

    /** Empty for any other name, such as that of a class. */
    public static Optional<String> read(String name) {
        if (!NAME.matcher(name).matches()) {
            return Optional.empty();
        }
        try (InputStream stream = PageFiles.class.getResourceAsStream(name.equals("d3.min.js") ? "d3/" + name : name)) {
            return stream == null ? Optional.empty() : Optional.of(new String(stream.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
