package org.flexgrid.pce.sandbox.assembly;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
            %s
                </executions>
              </plugin></plugins></build>
            </project>
            """;
    private static final String ONOS = """
            <execution><id>karaf</id><configuration>
              <artifact>org.apache.karaf:apache-karaf:%s:tar.gz</artifact>
              <outputDirectory>${project.basedir}</outputDirectory>
            </configuration></execution>
            <execution><id>bundles</id><configuration><artifactItems>
            %s
            </artifactItems></configuration></execution>
            """;
    private static final String MODELS = """
            <execution><id>models</id><configuration>
              <artifactItems>%s</artifactItems>
              <includes>**/*.yang</includes>
              <outputDirectory>${project.basedir}</outputDirectory>
            </configuration></execution>
            """;
    private static final String MODEL_JAR = """
            <artifactItem>
              <groupId>org.opendaylight.transportpce.models</groupId>
              <artifactId>openroadm-%s-%s</artifactId><version>21.1.0</version>
            </artifactItem>
            """;

    private final Path folder = Checkout.file("sandbox/target/onos");

    private Artifacts() {}

    public static Artifacts fetch(PrintWriter progress) throws IOException, InterruptedException {
        Artifacts artifacts = new Artifacts();
        artifacts.refresh(progress);
        return artifacts;
    }

    /** A folder with the YANG files of this release of OpenROADM's device model, as TransportPCE publishes them. */
    public static Path openRoadmModels(String release, PrintWriter progress) throws IOException, InterruptedException {
        Path models = Checkout.file("sandbox/target/openroadm-" + release);
        String items = Stream.of("common", "device")
                .map(part -> MODEL_JAR.formatted(part, release))
                .collect(joining());
        String pom = POM.formatted(MODELS.formatted(items));
        Folders.makeOnce(models, pom, () -> {
            progress.println("Fetching OpenROADM's models through Maven...");
            maven(models, pom, "OpenROADM's models", "dependency:unpack@models");
        });
        return models;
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
        String pom = POM.formatted(ONOS.formatted(KARAF_VERSION, items));
        Folders.makeOnce(folder, pom + "Repairs " + Repairs.REVISION, () -> {
            progress.println("Fetching Karaf and ONOS through Maven; the first time, this takes a few minutes...");
            maven(folder, pom, "Karaf and ONOS", "dependency:unpack@karaf", "dependency:copy@bundles");
            Files.copy(karaf().resolve(Repairs.ATOMIX), stockAtomix());
            Repairs.apply(karaf());
        });
    }

    private static void maven(Path folder, String pom, String what, String... goals)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("pom.xml"), pom);
        Path log = folder.resolve("maven.log");
        List<String> command = Stream.concat(Stream.of("mvn", "--batch-mode"), Stream.of(goals))
                .toList();
        if (!Subprocess.succeeds(command, Map.of(), log)) {
            throw new IllegalStateException("Maven could not fetch " + what + ". Its log is " + log);
        }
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
