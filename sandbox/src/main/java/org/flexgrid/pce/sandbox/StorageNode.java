package org.flexgrid.pce.sandbox;

import static java.util.stream.Collectors.toCollection;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flexgrid.pce.sandbox.assembly.Artifacts;
import org.flexgrid.pce.sandbox.assembly.Daemon;

/** One of the Atomix nodes in which a cluster of controllers keeps its stores. It runs in a JVM of its own. */
public final class StorageNode {
    static final String CLUSTER = "sandbox";

    private static final Pattern LIBRARIES = Pattern.compile(
            "/(io/atomix|io/netty/netty-[a-z-]+|com/esotericsoftware|org/objenesis|com/google/guava|com/typesafe|io/github/classgraph|org/apache/commons/commons-(lang3|math3)|org/ow2/asm/asm/5.2)[/-].*\\.jar$");

    private final Path dir;
    private final Path folder;
    private final String name;
    private final Daemon jvm;

    StorageNode(Path dir, String name) {
        this.folder = dir.resolve(name);
        this.dir = dir;
        this.name = name;
        this.jvm = new Daemon(dir.resolve(name + ".pid"), marker());
    }

    public String name() {
        return name;
    }

    public Optional<ProcessHandle> process() throws IOException {
        return jvm.process();
    }

    /** Gives false where it was not running. */
    public boolean stop() throws IOException, InterruptedException {
        return jvm.stop();
    }

    /** As kill -9 does. */
    public void kill() throws IOException, InterruptedException {
        jvm.kill();
    }

    Path console() {
        return folder.resolve("console.log");
    }

    private String marker() {
        return "-Dflexgrid.storage=" + folder + " ";
    }

    /** It takes its libraries from Karaf's, so that they match the controllers'. */
    void start(Jdk jdk, Artifacts artifacts, Layout layout) throws IOException {
        Path karaf = artifacts.karaf();
        List<String> classPath = Stream.of(StorageNode.class, org.slf4j.LoggerFactory.class)
                .map(type -> Path.of(URI.create(type.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()))
                        .toString())
                .collect(toCollection(ArrayList::new));
        if (layout.shape().stockStorage()) {
            classPath.add(artifacts.stockAtomix().toString());
        }
        try (Stream<Path> files = Files.walk(karaf.resolve("system"))) {
            files.filter(file -> LIBRARIES.matcher("/" + karaf.relativize(file)).find())
                    .map(Path::toString)
                    .forEach(classPath::add);
        }
        List<String> arguments = new ArrayList<>(List.of(marker().strip(), "-Xmx1g"));
        arguments.addAll(JvmArguments.FRUGAL);
        arguments.addAll(JvmArguments.access(jdk));
        arguments.addAll(List.of(
                "-cp",
                String.join(File.pathSeparator, classPath),
                StorageMain.class.getName(),
                folder.toString(),
                name,
                String.valueOf(layout.ownPort(name))));
        layout.storageNames().forEach(member -> arguments.add(member + "=" + layout.calledPort(member)));
        jvm.start(jdk.java(), arguments, JvmArguments.ENVIRONMENT, dir, console());
    }
}
