package org.flexgrid.pce.sandbox.assembly;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Properties;
import org.flexgrid.pce.sandbox.boot.CurrentUser;

/** One controller's folder. ONOS looks for apps/ and config/ beside Karaf, so Karaf is one level down. */
public final class Installation {
    public static final String ADMINISTRATOR = "onos";
    public static final String PASSWORD = "rocks";

    /** Only the engine and ONOS's longest loops go to the optimising compiler, which would otherwise take a whole core for minutes after each boot. */
    private static final String COMPILER = """
    [{"match": "org/flexgrid/pce/app/*.*", "c2": {"Exclude": true}},
     {"match": "org/flexgrid/pce/*.*", "c2": {"Exclude": false}},
     {"match": ["io/atomix/core/map/impl/AbstractAtomicMapService.discardTombstones",
                "org/onosproject/store/flow/impl/DeviceFlowTable.*", "org/onosproject/net/flow/Default*.hashCode",
                "org/onosproject/net/flow/criteria/*.hashCode", "java/util/HashMap.*", "java/util/Arrays.hashCode"],
      "c2": {"Exclude": false}},
     {"match": "*.*", "c2": {"Exclude": true}}]
    """;

    private final Path root;

    public Installation(Path root) {
        this.root = root;
    }

    public Path karaf() {
        return root.resolve("karaf");
    }

    /** Lays out the software and its settings afresh. ONOS's stores and installed applications stay. */
    public void prepare(Artifacts artifacts, int jdk, Ports ports, String clusterJson) throws IOException {
        // With no bundle cache, each boot takes the same three stages.
        Folders.delete(karaf().resolve("data/cache"));
        Folders.delete(karaf().resolve("data/tmp"));
        Folders.copy(artifacts.karaf(), karaf());
        Files.createDirectories(karaf().resolve("data/tmp"));
        Files.copy(
                Checkout.file("sandbox/default-driver/target/flexgrid-default-driver.jar"),
                karaf().resolve("flexgrid-default-driver.jar"),
                StandardCopyOption.REPLACE_EXISTING);
        configureFeatures(jdk);
        configureAccess(ports);
        shareCurrentUser();

        write("karaf/optical-model-features.xml", Artifacts.resource("optical-model-features.xml"));
        write("apps/org.onosproject.optical-model/app.xml", Artifacts.resource("optical-model-app.xml"));
        write("apps/org.onosproject.optical-model/active", "");
        write("config/cluster.json", clusterJson);
        keepForgottenRules();
        write("karaf/etc/compiler.json", COMPILER);
    }

    /** Call it after {@link #prepare}. */
    public void useStockStorage(Artifacts artifacts) throws IOException {
        Files.copy(artifacts.stockAtomix(), karaf().resolve(Repairs.ATOMIX), StandardCopyOption.REPLACE_EXISTING);
    }

    /**
     * Puts an archive's bundles in place of those of the same application, while the controller is stopped. Gives false, and
     * changes nothing, where the application is described otherwise than ONOS has stored it.
     */
    public boolean replaceApplication(String name, Path oar) throws IOException {
        Path folder = root.resolve("apps").resolve(name);
        if (!Files.exists(folder.resolve("app.xml"))) {
            return true;
        }
        try (FileSystem archive = FileSystems.newFileSystem(oar)) {
            if (!Files.readString(archive.getPath("app.xml")).equals(Files.readString(folder.resolve("app.xml")))) {
                return false;
            }
            Folders.copy(archive.getPath("m2"), folder.resolve("m2"));
            Folders.copy(archive.getPath("m2"), karaf().resolve("system"));
        }
        Files.copy(oar, folder.resolve(name + ".oar"), StandardCopyOption.REPLACE_EXISTING);
        return true;
    }

    /** The first file holds from the component's start, before any device is polled. Without the second, ONOS resets it. */
    private void keepForgottenRules() throws IOException {
        String component = "org.onosproject.net.flow.impl.FlowRuleManager";
        write("karaf/etc/" + component + ".cfg", "allowExtraneousRules = true\n");
        write("config/component-cfg.json", "{\"%s\": {\"allowExtraneousRules\": \"true\"}}\n".formatted(component));
    }

    private void configureFeatures(int jdk) throws IOException {
        write("karaf/features.xml", Artifacts.resource("features.xml"));
        write("karaf/etc/org.apache.karaf.features.cfg", """
                featuresRepositories = mvn:org.apache.karaf.features/standard/%1$s/xml/features, \\
                    mvn:org.apache.karaf.features/framework/%1$s/xml/features, file:features.xml
                featuresBoot = (package, log, ssh, framework, system, eventadmin, feature, shell, service, jaas, \\
                    diagnostic, wrap, bundle, config, sandbox-web), (sandbox-libraries), sandbox-onos
                featuresBootAsynchronous = false
                # onos-core-persistence is too old to declare its service.
                serviceRequirements = disable
                """.formatted(Artifacts.KARAF_VERSION));
        // Everything is in system/, and Karaf must not reach for the network or the user's Maven settings.
        write("karaf/etc/maven-settings.xml", "<settings/>\n");
        set("org.ops4j.pax.url.mvn.cfg", """
                org.ops4j.pax.url.mvn.repositories =
                org.ops4j.pax.url.mvn.offline = true
                org.ops4j.pax.url.mvn.localRepository = data/repository
                org.ops4j.pax.url.mvn.settings = etc/maven-settings.xml
                """);
        // Karaf 4.2 knows Java up to 11.
        set("jre.properties", "jre-" + jdk + " = ${jre-11}\n");
        set("config.properties", "eecap-" + jdk + " = ${eecap-11}\n");
    }

    private void configureAccess(Ports ports) throws IOException {
        write("karaf/etc/org.ops4j.pax.web.cfg", """
                org.osgi.service.http.port = %d
                org.ops4j.pax.web.listening.addresses = %s
                org.ops4j.pax.web.config.file = ./etc/jetty.xml
                """.formatted(ports.http(), Ports.LOOPBACK));
        set("org.apache.karaf.shell.cfg", "sshHost = %s\nsshPort = %d\n".formatted(Ports.LOOPBACK, ports.ssh()));
        set("custom.properties", "karaf.shutdown.port = -1\n");
        // Most of ONOS's commands check no role, so a read-only user must stay out of the shell.
        write("karaf/etc/users.properties", """
                %s = %s,_g_:admingroup
                guest = guest,viewer
                _g_\\:admingroup = group,admin,manager,viewer,systembundles,ssh
                """.formatted(ADMINISTRATOR, PASSWORD));
    }

    /** The mended bundles call it without importing its package. */
    private void shareCurrentUser() throws IOException {
        Properties config = new Properties();
        try (InputStream stream = Files.newInputStream(karaf().resolve("etc/config.properties"))) {
            config.load(stream);
        }
        String key = "org.osgi.framework.bootdelegation";
        set(
                "config.properties",
                "%s = %s, %s\n".formatted(key, config.getProperty(key), CurrentUser.class.getPackageName()));
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }

    /** Appends to one of Karaf's property files, in which the last value of a key counts. */
    private void set(String file, String properties) throws IOException {
        Files.writeString(karaf().resolve("etc").resolve(file), "\n" + properties, StandardOpenOption.APPEND);
    }
}
