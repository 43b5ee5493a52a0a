package org.flexgrid.pce.sandbox.devices;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.sandbox.assembly.Artifacts;
import org.jspecify.annotations.Nullable;

/** The YANG modules of a kind of device and all that they import: their texts as published, by name. */
public final class Models {
    private static final Pattern IMPORT = Pattern.compile("(?m)^\\s*(?:import|include)\\s+\"?([\\w.-]+)\"?\\s*[{;]");
    private static final int DEEPEST_FOLDER = 6;

    /** What netconfd 2.13 cannot load, and what it gets in its place. Only the references to interfaces and resources go unchecked. */
    private static final List<Patch> PATCHES = List.of(
            new Patch(
                    "org-openroadm-device",
                    "(grouping port-name \\{\\s*)uses circuit-pack-name;",
                    "$1leaf circuit-pack-name { type leafref { path \"/org-openroadm-device/circuit-packs/circuit-pack-name\"; } }"),
            new Patch(
                    "openconfig-(lldp|terminal-device|transport-line-common)",
                    "type oc-if:base-interface-ref;",
                    "type string;"),
            new Patch(
                    "openconfig-platform-common",
                    "(list resource \\{[^{}]*leaf name \\{\\s*)type leafref \\{[^{}]*}",
                    "$1type string;"),
            new Patch(
                    "openconfig-platform",
                    "type union \\{\\s*(type identityref \\{[^{}]*OPENCONFIG_HARDWARE_COMPONENT;\\s*})\\s*type identityref \\{[^{}]*}\\s*}",
                    "$1"));

    private record Patch(String modules, String pattern, String replacement) {}

    private final DeviceKind kind;
    private final SortedMap<String, String> texts;

    private Models(DeviceKind kind, SortedMap<String, String> texts) {
        this.kind = kind;
        this.texts = texts;
    }

    /** OpenROADM's come from Maven, and OpenConfig's from the folder. It also obtains the programs that will read them. */
    public static Models of(DeviceKind kind, Optional<Path> folder, PrintWriter progress)
            throws IOException, InterruptedException {
        if (kind != DeviceKind.OPENCONFIG && folder.isPresent()) {
            throw new InputException("--models is only for --devices openconfig. OpenROADM's models come from Maven.");
        }
        if (kind == DeviceKind.OPENCONFIG && folder.filter(Files::isDirectory).isEmpty()) {
            throw new InputException(
                    folder.map(given -> Words.printable(given.toString()) + " is no folder. ")
                                    .orElse("")
                            + "--devices openconfig needs --models DIR, a folder with OpenConfig's YANG files, such as a clone of openconfig/public.");
        }
        Path ietf = Programs.obtain(progress).path(Programs.Part.YUMA_MODULES).resolve("ietf");
        Path source = folder.isPresent()
                ? folder.get()
                : Artifacts.openRoadmModels(kind == DeviceKind.OPENROADM_7_1 ? "7.1.0" : "2.2.1", progress);
        Map<String, Path> files = index(ietf);
        files.putAll(index(source));
        SortedMap<String, String> texts = new TreeMap<>();
        for (Deque<String> open = new ArrayDeque<>(kind.modules()); !open.isEmpty(); ) {
            String module = open.remove();
            Path file = files.get(module);
            if (file == null) {
                throw new InputException(Words.printable(source.toString()) + " has no " + module
                        + ".yang, which --devices " + kind + " needs.");
            }
            if (!texts.containsKey(module)) {
                String text = Files.readString(file);
                texts.put(module, text);
                IMPORT.matcher(text).results().forEach(found -> open.add(found.group(1)));
            }
        }
        return new Models(kind, texts);
    }

    /** Those that {@link #write} has left in a folder. */
    static Models read(DeviceKind kind, Path folder) throws IOException {
        SortedMap<String, String> texts = new TreeMap<>();
        for (Map.Entry<String, Path> file : index(folder).entrySet()) {
            texts.put(file.getKey(), Files.readString(file.getValue()));
        }
        return new Models(kind, texts);
    }

    /** Of several revisions of a module, the latest. */
    private static Map<String, Path> index(Path folder) throws IOException {
        Map<String, Path> files = new HashMap<>();
        try (Stream<Path> tree = Files.walk(folder, DEEPEST_FOLDER, FileVisitOption.FOLLOW_LINKS)) {
            tree.filter(file -> file.toString().endsWith(".yang") && Files.isRegularFile(file))
                    .sorted()
                    .forEach(file -> files.put(file.getFileName().toString().replaceFirst("(@.*)?[.]yang$", ""), file));
        }
        return files;
    }

    public DeviceKind kind() {
        return kind;
    }

    void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, String> module : texts.entrySet()) {
            Files.writeString(folder.resolve(module.getKey() + ".yang"), module.getValue());
        }
    }

    /** As netconfd can load them. It must use its own copy of any module that it has. */
    Models patched(Path yumaModules) throws IOException {
        SortedMap<String, String> patched = new TreeMap<>(texts);
        patched.keySet().removeAll(index(yumaModules).keySet());
        for (Patch patch : PATCHES) {
            patched.replaceAll((module, text) ->
                    module.matches(patch.modules()) ? text.replaceAll(patch.pattern(), patch.replacement()) : text);
        }
        return new Models(kind, patched);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Models models && kind == models.kind && texts.equals(models.texts);
    }

    @Override
    public int hashCode() {
        return texts.hashCode();
    }
}
