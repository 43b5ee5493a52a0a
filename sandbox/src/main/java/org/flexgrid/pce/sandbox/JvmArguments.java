package org.flexgrid.pce.sandbox;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flexgrid.pce.sandbox.assembly.Artifacts;
import org.flexgrid.pce.sandbox.assembly.Ports;

/** The command line that runs Karaf 4.2 and ONOS 2.5 on JDK 17 or later. Its paths start from Karaf's folder. */
final class JvmArguments {
    /** With these, a boot takes a quarter less CPU. */
    static final List<String> FRUGAL = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmn128m");

    static final Map<String, String> ENVIRONMENT = Map.of("ONOS_IP", Ports.LOOPBACK);

    private static final List<String> OPENED = List.of(
            "java.lang",
            "java.lang.invoke",
            "java.lang.reflect",
            "java.io",
            "java.net",
            "java.nio",
            "java.security",
            "java.time",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "sun.nio.ch",
            "jdk.internal.misc",
            "jdk.internal.ref");

    private JvmArguments() {}

    /** Tells this sandbox's JVM from any other. */
    static String marker(Path karaf) {
        return "-Dkaraf.home=" + karaf;
    }

    /** Lets Kryo, Netty and Felix into the JDK's internals. */
    static List<String> access(Jdk jdk) {
        List<String> arguments = new ArrayList<>();
        OPENED.forEach(name -> arguments.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
        // JDK 24 warns of both, and a later one is to refuse them.
        if (jdk.version() >= 24) {
            arguments.addAll(List.of("--sun-misc-unsafe-memory-access=allow", "--enable-native-access=ALL-UNNAMED"));
        }
        return arguments;
    }

    static List<String> of(Path karaf, Jdk jdk) {
        List<String> arguments = new ArrayList<>(List.of(
                marker(karaf),
                "-Dkaraf.base=" + karaf,
                "-Dkaraf.data=" + karaf.resolve("data"),
                "-Dkaraf.etc=" + karaf.resolve("etc"),
                "-Dkaraf.log=" + karaf.resolve("data/log"),
                "-Dkaraf.instances=" + karaf.resolve("instances"),
                "-Djava.io.tmpdir=" + karaf.resolve("data/tmp"),
                "-Djava.util.logging.config.file=etc/java.util.logging.properties",
                "-Dkaraf.startLocalConsole=false",
                "-Dkaraf.startRemoteShell=true",
                "-Dfile.encoding=UTF-8",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:CompilerDirectivesFile=etc/compiler.json",

                // Some of ONOS's jars have a zip header that the JDK rejects.
                "-Djdk.util.zip.disableZip64ExtraFieldValidation=true",
                // Without this, Atomix listens on every interface, with no login.
                "-Dcluster.messaging.interfaces.0=" + Ports.LOOPBACK,
                "--add-reads=java.xml=java.logging",
                "--add-exports=java.base/org.apache.karaf.specs.locator=java.xml,ALL-UNNAMED",
                "--patch-module=java.base=lib/endorsed/org.apache.karaf.specs.locator-" + Artifacts.KARAF_VERSION
                        + ".jar",
                "--patch-module=java.xml=lib/endorsed/org.apache.karaf.specs.java.xml-" + Artifacts.KARAF_VERSION
                        + ".jar"));
        arguments.addAll(access(jdk));
        Stream.of("http", "https", "jar")
                .forEach(
                        name -> arguments.add("--add-exports=java.base/sun.net.www.protocol." + name + "=ALL-UNNAMED"));
        arguments.addAll(
                List.of("-cp", "lib/boot/*" + File.pathSeparator + "lib/jdk9plus/*", "org.apache.karaf.main.Main"));
        return arguments;
    }
}
