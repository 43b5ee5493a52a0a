package org.flexgrid.pce.planner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.flexgrid.pce.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Input past each limit is refused by name, in a heap of 256 MB. */
class LimitsTest {
    private static final String NETWORK = "../examples/nsfnet/network.json";

    @TempDir
    Path dir;

    private static String each(int count, String pattern) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", String.valueOf(i)))
                .collect(joining());
    }

    private static Arguments input(String kind, String cause, Supplier<String> text) {
        return Arguments.of(kind, cause, text);
    }

    static Stream<Arguments> inputs() {
        String row = "Seattle,Ithaca,100\n";
        return Stream.of(
                input("network", "larger than the limit of 64 MB", () -> " ".repeat(Limits.BYTES + 1)),
                input("network", "nested more than 64", () -> "{\"nodes\": " + "[".repeat(1_000_000)),
                input("network", "XML is nested more than 64", () -> "<graphml>" + "<a>".repeat(1_000_000)),
                input("network", "GML is nested more than 64", () -> "graph [ ".repeat(1_000_000)),
                input(
                        "network",
                        "more values than the limit",
                        () -> "{\"nodes\": [" + ("[" + "1,".repeat(1000) + "1],").repeat(30_000) + "1]}"),
                input(
                        "network",
                        "than the limit of 200,000",
                        () -> "{\"nodes\": [" + "{},".repeat(20_000_000) + "{}]}"),
                input(
                        "network",
                        "more tags and attributes than the limit",
                        () -> "<graphml>" + "<a/>".repeat(15_000_000) + "</graphml>"),
                input(
                        "network",
                        "more values than the limit of 1,000,000",
                        () -> "graph [ " + "a 1 ".repeat(15_000_000) + "]"),
                input("network", "more nodes than the limit of 10,000", () -> each(Limits.NODES, "hub n# 5\n")),
                input("network", "more links than the limit of 50,000", () -> "a b 5\n".repeat(Limits.LINKS + 1)),
                input(
                        "demands",
                        "more demands than the limit of 50,000",
                        () -> "source,target,gbps\n" + row.repeat(3_000_000)),
                input(
                        "demands",
                        "more characters on a line than the limit",
                        () -> "source,target,gbps\n" + "a,".repeat(30_000_000)),
                input(
                        "demands",
                        "more names in include than the limit of 100",
                        () -> "source,target,gbps,include\nSeattle,Ithaca,100," + "Boulder|".repeat(101)));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("inputs")
    void aFile(String kind, String cause, Supplier<String> text) throws Exception {
        String file = Files.writeString(dir.resolve("large"), text.get()).toString();
        assertRefused(kind.equals("network") ? List.of("inspect", file) : List.of("plan", NETWORK, file), cause);
    }

    @Test
    void aWorkbookThatUnpacksToTooMuch() throws Exception {
        Path file = dir.resolve("large");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/padding"));
            for (int megabytes = 0; megabytes < 300; megabytes++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertRefused(List.of("plan", NETWORK, file.toString()), "unpacks to more than the limit of 256 MB");
    }

    private void assertRefused(List<String> arguments, String cause) throws Exception {
        Process process =
                Jvm.planner("-Xmx256m", arguments).redirectErrorStream(true).start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .hasLineCount(1)
                .contains("large", cause);
        assertThat(process.waitFor()).isEqualTo(Commands.BAD_INPUT);
    }
}
