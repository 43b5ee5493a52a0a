package org.flexgrid.pce.sandbox;

import static java.util.stream.Collectors.toCollection;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Atomix node in which a cluster of controllers keeps its stores. It runs in a JVM of its own. */
final class StorageNode {
    static final String ID = "storage";
    static final String CLUSTER = "sandbox";

    private static final Pattern LIBRARIES = Pattern.compile(
            "/(io/atomix|io/netty/netty-[a-z-]+|com/esotericsoftware|org/objenesis|com/google/guava|com/typesafe|io/github/classgraph|org/apache/commons/commons-(lang3|math3)|org/ow2/asm/asm/5.2)[/-].*\\.jar$");

    private StorageNode() {}

    static String marker(Path folder) {
        return "-Dflexgrid.storage=" + folder;
    }

    /** Its JVM's arguments. It takes its libraries from Karaf's, so that they match the controllers'. */
    static List<String> arguments(Jdk jdk, Path karaf, Path folder, int port) throws IOException {
        List<String> classPath = Stream.of(StorageNode.class, org.slf4j.LoggerFactory.class)
                .map(type -> Path.of(URI.create(type.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()))
                        .toString())
                .collect(toCollection(ArrayList::new));
        try (Stream<Path> files = Files.walk(karaf.resolve("system"))) {
            files.filter(file -> LIBRARIES.matcher("/" + karaf.relativize(file)).find())
                    .map(Path::toString)
                    .forEach(classPath::add);
        }
        List<String> arguments = new ArrayList<>(List.of(marker(folder), "-Xmx1g"));
        arguments.addAll(JvmArguments.access(jdk));
        arguments.addAll(List.of(
                "-cp",
                String.join(File.pathSeparator, classPath),
                StorageMain.class.getName(),
                folder.toString(),
                String.valueOf(port)));
        return arguments;
    }
}
