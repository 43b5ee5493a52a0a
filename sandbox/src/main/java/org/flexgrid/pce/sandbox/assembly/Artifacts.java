package org.flexgrid.pce.sandbox.assembly;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Karaf, with every bundle that our feature files name in its system folder. Fetched through Maven once, for all sandboxes. */
public final class Artifacts {
    public static final String KARAF_VERSION = "4.2.9";

    private static final Pattern ADDRESS = Pattern.compile("mvn:([^/\\s]+)/([^/]+)/([^/<]+)(?:/([^/<]+)/([^/<]+))?<");
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>org.flexgrid.pce</groupId><artifactId>sandbox-artifacts</artifactId><version>1</version>
              <build><plugins><plugin>
                <artifactId>maven-dependency-plugin</artifactId><version>3.6.1</version>
                <executions>
                  <execution><id>karaf</id><configuration>
                    <artifact>org.apache.karaf:apache-karaf:%s:tar.gz</artifact>
                    <outputDirectory>${project.basedir}</outputDirectory>
                  </configuration></execution>
                  <execution><id>bundles</id><configuration><artifactItems>
            %s
                  </artifactItems></configuration></execution>
                </executions>
              </plugin></plugins></build>
            </project>
            """;

    private final Path folder = Checkout.file("sandbox/target/onos");

    private Artifacts() {}

    /** The lock on the file keeps out other processes, but not other threads. */
    public static synchronized Artifacts fetch(PrintWriter progress) throws IOException, InterruptedException {
        Artifacts artifacts = new Artifacts();
        Files.createDirectories(artifacts.folder.getParent());
        try (FileChannel lock = FileChannel.open(
                artifacts.folder.resolveSibling("onos.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            artifacts.refresh(progress);
        }
        return artifacts;
    }

    /** The unpacked Karaf, to be copied and not run. */
    public Path karaf() {
        return folder.resolve("apache-karaf-" + KARAF_VERSION);
    }

    /** The jar of Atomix that {@link Repairs} mends, as it is published. */
    public Path stockAtomix() {
        return folder.resolve("stock-atomix-raft.jar");
    }

    static String resource(String name) throws IOException {
        try (InputStream stream = requireNonNull(Artifacts.class.getResourceAsStream(name))) {
            return new String(stream.readAllBytes(), UTF_8);
        }
    }

    private void refresh(PrintWriter progress) throws IOException, InterruptedException {
        String items = ADDRESS.matcher(resource("features.xml") + resource("optical-model-features.xml"))
                .results()
                .map(Artifacts::artifactItem)
                .distinct()
                .collect(joining("\n"));
        String pom = POM.formatted(KARAF_VERSION, items) + "<!-- Repairs " + Repairs.REVISION + " -->\n";
        Path fetched = folder.resolve("fetched.xml");
        if (Files.exists(fetched) && Files.readString(fetched).equals(pom)) {
            return;
        }
        progress.println("Fetching Karaf and ONOS through Maven; the first time, this takes a few minutes...");
        Folders.delete(folder);
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("pom.xml"), pom);
        Path log = folder.resolve("maven.log");
        Process maven = new ProcessBuilder("mvn", "--batch-mode", "dependency:unpack@karaf", "dependency:copy@bundles")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (maven.waitFor() != 0) {
            throw new IllegalStateException("Maven could not fetch Karaf and ONOS. Its log is " + log);
        }
        Files.copy(karaf().resolve(Repairs.ATOMIX), stockAtomix());
        Repairs.apply(karaf());
        Files.writeString(fetched, pom);
    }

    private static String artifactItem(MatchResult address) {
        String group = address.group(1);
        String variant = address.group(4) == null
                ? ""
                : "<type>%s</type><classifier>%s</classifier>".formatted(address.group(4), address.group(5));
        String place = String.join(
                "/",
                "${project.basedir}/apache-karaf-" + KARAF_VERSION,
                "system",
                group.replace('.', '/'),
                address.group(2),
                address.group(3));
        return "<artifactItem><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>%s<outputDirectory>%s</outputDirectory></artifactItem>"
                .formatted(group, address.group(2), address.group(3), variant, place);
    }
}
