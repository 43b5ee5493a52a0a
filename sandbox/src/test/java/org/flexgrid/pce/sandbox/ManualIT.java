package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flexgrid.pce.sandbox.ManualPage.Example;
import org.flexgrid.pce.sandbox.assembly.Checkout;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each page's examples in order, as a reader would. Each must succeed, and print what the page shows, if it shows any. */
class ManualIT extends SystemTest {
    /** Every other example is run. */
    private static final Pattern PASSED_OVER = Pattern.compile(String.join(
            "|",
            "^mvn |pce test", // They would rebuild what is being tested.
            "pce (demo|soak|screenshots|benchmark)|\\bDATA/|jmh\\.Main", // They take minutes, or need outside data.
            "pce sandbox stop", // The other tests need the sandbox.
            "/onos/v1/applications", // It is for a controller that does not have the application yet.
            " > \\w+ > ")); // It is a diagram.

    private static final Pattern IN_ONOS_SHELL = Pattern.compile("(flexgrid-[a-z]+|cfg)( .*)?");
    /** What these show may take a moment to come about, and asking again changes nothing. */
    private static final Pattern ONLY_LOOKS = Pattern.compile(".*flexgrid-connections.*|curl -u \\S+ \\S+");

    private static final Pattern DEVICE = Pattern.compile("emulator:(\\d+)");
    private static final Pattern VARYING = Pattern.compile(String.join(
            "|",
            "\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z|\\d+\\.\\d+ s\\b",
            "(?<=127\\.0\\.0\\.1:|HTTP on |process )\\d+|(?<=, log ).*(?=/node-1/)",
            "(?<=\"interruptions\": ?)\\d+")); // Those of earlier tests count too.

    /** The real ./pce would start a build, and would use the developer's own sandbox. This one also keeps searches short. */
    private static final String PCE = """
        #!/usr/bin/env bash
        module=sandbox
        case "$1 $2" in
          'sandbox start') set -- "$@" --dir "$SANDBOX" --http-port "$HTTP_PORT" --ssh-port "$SSH_PORT" ;;
          sandbox*) set -- "$@" --dir "$SANDBOX" ;;
          shell*) set -- shell --dir "$SANDBOX" "${@:2}" ;;
          *) module=planner ;;
        esac
        [[ $1 != plan || $* =~ --steps|--time-limit ]] || set -- "$@" --steps 10
        exec java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dpce.root="$ROOT" \\
          -cp "$ROOT/$module/target/flexgrid-$module.jar:$ROOT/$module/target/lib/*" "org.flexgrid.pce.${module/sandbox/sandbox.command}.Main" "$@"
        """;

    /** Whatever address an example names, its request goes to the tests' sandbox. */
    private static final String CURL = """
        curl() {
          command curl -q --silent --show-error --fail --noproxy '*' --connect-to "::127.0.0.1:$HTTP_PORT" \\
            --write-out '%{stderr}HTTP %{http_code}' "$@"
        }
        """;

    /** The UUIDs of a new sandbox that the manual has. They follow from the device ids. */
    private static final Map<String, String> SERVICE_POINTS = Map.of(
            "9aa5d787-35a3-367f-acef-456496092542",
            "<Seattle/132>",
            "3f46288b-31b7-350e-a95c-811823422061",
            "<Boulder/132>");

    private static final List<String> LINKED = List.of("examples", "dist", "planner");

    @TempDir
    Path folder;

    private int firstDevice;

    static Stream<ManualPage> pages() throws IOException {
        return ManualPage.all().stream().filter(page -> !toRun(page).isEmpty());
    }

    private static List<Example> toRun(ManualPage page) {
        return page.examples().stream()
                .filter(example -> !PASSED_OVER.matcher(example.command()).find())
                .toList();
    }

    @BeforeAll
    static void useTheDefaultPolicy() throws Exception {
        usePolicy("priced");
    }

    @AfterAll
    static void leaveTheUsualSandbox() throws Exception {
        usePolicy("ksp-ff");
        emulateTheExample();
    }

    @BeforeEach
    void prepareTheNetworkAndTheFolder() throws Exception {
        emulateTheExample();
        firstDevice = Integer.parseInt(port("Seattle", 1).split("[:/]")[1]);
        for (String name : LINKED) {
            Files.createSymbolicLink(folder.resolve(name), Checkout.file(name));
        }
        Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("pce"), PCE), PosixFilePermissions.fromString("rwx------"));
    }

    @AfterEach
    void forgetWhatThePageDid() throws Exception {
        for (String subjects : List.of("links", "devices", "ports")) {
            rest.delete(NETCFG + "/" + subjects).ok();
        }
        for (String name : LINKED) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void theExamplesWork(ManualPage page) throws Exception {
        for (Example example : toRun(page)) {
            if (ONLY_LOOKS.matcher(example.command()).matches()) {
                await().pollDelay(Duration.ZERO).untilAsserted(() -> assertWorks(page, example));
            } else {
                assertWorks(page, example);
            }
        }
        assertThat(rest.get(Rest.PCE + "/status").ok().path("configurationFaults"))
                .as("%s", page)
                .isEmpty();
    }

    private void assertWorks(ManualPage page, Example example) throws Exception {
        String command = withOurDevices(example.command());
        for (Map.Entry<String, String> point : SERVICE_POINTS.entrySet()) {
            if (command.contains(point.getKey())) {
                command = command.replace(point.getKey(), new TapiClient(rest, folder).fill(point.getValue()));
            }
        }
        Result result = IN_ONOS_SHELL.matcher(command).matches() ? shell(command) : bash(command);
        String context = page + ": " + command + "\n" + result.err();
        assertThat(result.status()).as("%s%s", context, result.out()).isZero();
        // So ONOS answers where it has refused a part of a network configuration.
        assertThat(result.err()).as("%s%s", context, result.out()).doesNotContain("HTTP 207");
        example.output()
                .ifPresent(shown ->
                        assertThat(masked(result.out())).as("%s", context).isEqualTo(masked(withOurDevices(shown))));
    }

    /** The manual has the device ids of a new sandbox, and each network that is loaded gets further ones. */
    private String withOurDevices(String text) {
        return DEVICE.matcher(text).replaceAll(id -> "emulator:" + (firstDevice - 1 + Integer.parseInt(id.group(1))));
    }

    /** A column is as wide as its widest figure, so the spaces vary too. */
    private static String masked(String output) {
        return VARYING.matcher(output)
                .replaceAll("#")
                .replaceAll(" +", " ")
                .replace(" \n", "\n")
                .strip();
    }

    private Result bash(String command) throws Exception {
        Path err = folder.resolve("stderr");
        ProcessBuilder bash = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", CURL + command)
                .directory(folder.toFile())
                .redirectError(err.toFile());
        bash.environment()
                .putAll(Map.of(
                        "PATH", Path.of(Jdk.current().java()).getParent() + File.pathSeparator + System.getenv("PATH"),
                        "ROOT", Checkout.file("").toString(),
                        "SANDBOX", DIR.toString(),
                        "HTTP_PORT", String.valueOf(SANDBOX.ports().http()),
                        "SSH_PORT", String.valueOf(SANDBOX.ports().ssh())));
        Process process = bash.start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), out, Files.readString(err));
    }
}
