package org.flexgrid.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.onosproject.net.DeviceId;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.store.serializers.KryoNamespaces;
import org.onosproject.store.service.Serializer;

/**
 * Keeps the equipment's state in a folder that the controllers of one machine share. Whatever happens to ONOS's storage
 * then leaves the equipment alone. Each rule is a file, so a change costs the same however many a device has.
 */
final class FolderPlantStore implements PlantStore {
    private static final Serializer RULE = Serializer.using(KryoNamespaces.API);

    private final Path folder;
    private final Path interruptions;

    private interface FileWork<T> {
        T run() throws IOException;
    }

    FolderPlantStore(Path folder) {
        this.folder = folder;
        this.interruptions = folder.resolve("interruptions");
    }

    @Override
    public Optional<String> text(String key) {
        return read(folder.resolve(key)).map(bytes -> new String(bytes, UTF_8));
    }

    @Override
    public void changeText(String key, UnaryOperator<Optional<String>> change) {
        change(folder.resolve(key), change);
    }

    @Override
    public List<FlowRule> rules(DeviceId device) {
        return files(rulesOf(device)).stream()
                .flatMap(file -> read(file).stream())
                .map(RULE::<FlowRule>decode)
                .collect(toList());
    }

    @Override
    public void changeRules(
            DeviceId device, List<FlowRule> added, List<FlowRule> removed, Supplier<List<FlowRule>> all) {
        added.forEach(rule -> write(file(device, rule), RULE.encode(rule)));
        removed.forEach(rule -> delete(file(device, rule)));
    }

    private Path rulesOf(DeviceId device) {
        return folder.resolve("rules").resolve(URLEncoder.encode(device.toString(), UTF_8));
    }

    /** Named for what makes two rules equal, so that one replaces the other here as it does on the device. */
    private Path file(DeviceId device, FlowRule rule) {
        String match = rule.selector().criteria().stream()
                .map(Object::toString)
                .sorted()
                .collect(joining(" ", rule.priority() + " " + rule.table() + " ", ""));
        return rulesOf(device).resolve(Hashing.sha256().hashString(match, UTF_8).toString());
    }

    @Override
    public Map<String, Integer> interruptions() {
        Map<String, Integer> counts = new HashMap<>();
        for (Path file : files(interruptions)) {
            read(file)
                    .ifPresent(count -> counts.put(
                            URLDecoder.decode(file.getFileName().toString(), UTF_8),
                            Integer.valueOf(new String(count, UTF_8))));
        }
        return counts;
    }

    @Override
    public void addInterruptions(String transmitter, int count) {
        change(
                interruptions.resolve(URLEncoder.encode(transmitter, UTF_8)),
                old -> Optional.of(
                        String.valueOf(count + old.map(Integer::valueOf).orElse(0))));
    }

    @Override
    public void clearInterruptions() {
        files(interruptions).forEach(FolderPlantStore::delete);
    }

    private synchronized void change(Path file, UnaryOperator<Optional<String>> change) {
        unchecked(() -> {
            try (FileChannel lock = FileChannel.open(
                    Files.createDirectories(folder).resolve("lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                lock.lock();
                change.apply(read(file).map(bytes -> new String(bytes, UTF_8)))
                        .ifPresentOrElse(text -> write(file, text.getBytes(UTF_8)), () -> delete(file));
                return file;
            }
        });
    }

    /** Whole or not at all, whenever the controller is killed. */
    private void write(Path file, byte[] bytes) {
        unchecked(() -> {
            Files.createDirectories(file.getParent());
            Path draft = Files.createTempFile(folder, "draft", "");
            return Files.move(Files.write(draft, bytes), file, StandardCopyOption.ATOMIC_MOVE);
        });
    }

    private static void delete(Path file) {
        unchecked(() -> Files.deleteIfExists(file));
    }

    private static Optional<byte[]> read(Path file) {
        return unchecked(() -> {
            try {
                return Optional.of(Files.readAllBytes(file));
            } catch (NoSuchFileException e) {
                return Optional.empty();
            }
        });
    }

    private static List<Path> files(Path within) {
        return unchecked(() -> {
            try (Stream<Path> files = Files.isDirectory(within) ? Files.list(within) : Stream.empty()) {
                return files.collect(toList());
            }
        });
    }

    private static <T> T unchecked(FileWork<T> work) {
        try {
            return work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
