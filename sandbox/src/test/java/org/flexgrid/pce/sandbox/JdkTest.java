package org.flexgrid.pce.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JdkTest {
    @TempDir
    private Path folder;

    private Path install(String name, String version) throws IOException {
        Path home = folder.resolve(name);
        Path java =
                Files.createFile(Files.createDirectories(home.resolve("bin")).resolve("java"));
        assertThat(java.toFile().setExecutable(true)).isTrue();
        Files.writeString(
                home.resolve("release"), "JAVA_VERSION_DATE=\"2025-01-21\"\nJAVA_VERSION=\"" + version + "\"\n");
        return home;
    }

    private Jdk jdk(int version) {
        return new Jdk(folder, version);
    }

    @Test
    void theNewestComesFirstAndWhatIsNoJdkIsPassedOver() throws IOException {
        Path old = install("a", "17.0.15");
        Path early = install("b", "26-ea");
        install("nameless", "unknown");
        Files.delete(install("removed", "21.0.2").resolve("bin/java"));
        Files.createFile(folder.resolve("file"));

        assertThat(Jdk.in(List.of(folder.resolve("missing"), folder)))
                .containsExactly(new Jdk(early, 26), new Jdk(old, 17));
    }

    @Test
    void onlyUntriedVersionsNeedASubstitute() {
        assertThat(IntStream.rangeClosed(17, 30).filter(version -> !jdk(version).runsOnos()))
                .containsExactly(18, 19);
    }

    @Test
    void theSubstituteIsALongTermRelease() {
        assertThat(jdk(19).substitute(List.of(jdk(26), jdk(21), jdk(17)))).isEqualTo(jdk(21));
    }

    @Test
    void withoutASubstituteOneLineSaysWhatToInstall() {
        assertThatThrownBy(() -> jdk(18).substitute(List.of(jdk(18), jdk(11))))
                .hasMessageContainingAll("JDK 18", "Install JDK 17, 21 or 25", "JAVA_HOME")
                .hasMessageNotContaining("\n");
    }

    @Test
    void anOptionGoesOnlyToAJvmThatKnowsIt() {
        String unsafe = "--sun-misc-unsafe-memory-access=allow";
        assertThat(JvmArguments.of(folder, jdk(21))).doesNotContain(unsafe);
        assertThat(JvmArguments.of(folder, jdk(25))).contains(unsafe);
    }
}
