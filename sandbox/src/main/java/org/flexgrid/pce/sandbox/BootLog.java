package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A controller's log, read as it grows, for signs of progress and of failure. */
final class BootLog {
    /** Atomix's fault has left dead sessions on the topic by which ONOS activates applications. */
    private static final String DAMAGED = "onos-apps-activation-topic. - State machine operation failed";

    /** An application shows ACTIVE even when its bundle failed; only the log says so. */
    private static final Pattern FAILURE = Pattern.compile(
            "Unable to resolve|Error installing boot features|Unable to perform operation on application|Error starting bundle|BindException|activate method has thrown|"
                    + DAMAGED);

    private final Path file;
    private final Set<String> messages = new HashSet<>();
    private final List<String> failure = new ArrayList<>();
    private long position;

    BootLog(Path file) {
        this.file = file;
    }

    /** Passes over what is in the log now. */
    void skip() throws IOException {
        position = Files.exists(file) ? Files.size(file) : 0;
        failure.clear();
        messages.clear();
    }

    /** Reads on, and says whether there was a message that it has not had before. A warning that is repeated is no progress. */
    boolean hasNews() throws IOException {
        int before = messages.size();
        for (String line : newLines()) {
            // Time and thread come before the logger's name.
            messages.add(line.replaceFirst("^([^|]*\\|){3}", "").replaceAll("\\p{XDigit}*\\d\\p{XDigit}*", ""));
            if (failure.size() == 1
                    || (failure.isEmpty() && FAILURE.matcher(line).find())) {
                failure.add(line);
            }
        }
        return messages.size() > before;
    }

    boolean showsDamagedStorage() {
        return !failure.isEmpty()
                && Pattern.compile(DAMAGED).matcher(failure.get(0)).find();
    }

    /** The cause is on the line after Karaf's headline, and its most precise part comes last. */
    Optional<String> failure() {
        return failure.isEmpty()
                ? Optional.empty()
                : Optional.of(failure.stream()
                        .filter(line -> !line.startsWith("\t"))
                        .map(line -> line.replaceAll(".*(\\| |caused by: )", ""))
                        .collect(joining(" ")));
    }

    private List<String> newLines() throws IOException {
        if (!Files.exists(file)) {
            return List.of();
        }
        try (InputStream stream = Files.newInputStream(file)) {
            position = position > Files.size(file) ? 0 : position;
            stream.skipNBytes(position);
            byte[] bytes = stream.readAllBytes();
            int whole = bytes.length;
            while (whole > 0 && bytes[whole - 1] != '\n') {
                whole--;
            }
            position += whole;
            return new String(bytes, 0, whole, UTF_8).lines().toList();
        }
    }
}
