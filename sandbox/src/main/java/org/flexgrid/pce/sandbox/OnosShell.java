package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.client.channel.ChannelExec;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.sandbox.assembly.Artifacts;
import org.flexgrid.pce.sandbox.assembly.Folders;
import org.flexgrid.pce.sandbox.assembly.Ports;

/** The sandbox's SSH shell. Karaf's own client serves a terminal; it hides failures, so commands go through MINA SSHD. */
public final class OnosShell {
    private static final Duration LOGIN_TIME = Duration.ofSeconds(30);
    private static final Pattern COLOURS = Pattern.compile("\\e\\[[\\d;]*m");

    /** Karaf's exit status is 1 for any failure, so only the words tell bad input from the rest. */
    private static final Pattern BAD_INPUT =
            Pattern.compile("^(Bad input: |Command not found|Error executing command \\S+: )");

    private static final String FAILURE_PREFIX = "Error executing command: ";

    private final int port;

    public OnosShell(int port) {
        this.port = port;
    }

    /** Joins words so that the shell sees each as one argument, with nothing expanded. */
    public static String commandLine(List<String> words) {
        if (words.stream().anyMatch(word -> word.contains("'") && word.contains("\\"))) {
            throw new InputException("the ONOS shell cannot take a word with both an apostrophe and a backslash.");
        }
        return words.stream()
                .map(word -> word.matches("[\\w./:-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(joining(" "));
    }

    /** Runs the lines up to the first that fails, and gives pce's exit status. File names start from this process's folder. */
    public int run(List<String> lines, PrintWriter out, PrintWriter err) throws IOException {
        try (SshClient client = SshClient.setUpDefaultClient()) {
            client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
            client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
            client.setUserAuthFactories(List.of(UserAuthPasswordFactory.INSTANCE));
            client.start();
            try (ClientSession session = client.connect(Rest.USER, Ports.LOOPBACK, port)
                    .verify(LOGIN_TIME)
                    .getSession()) {
                session.addPasswordIdentity(Rest.PASSWORD);
                session.auth().verify(LOGIN_TIME);
                int status = Commands.DONE;
                for (int i = 0; i < lines.size() && status == Commands.DONE; i++) {
                    status = run(session, lines.get(i), out, err);
                }
                return status;
            }
        }
    }

    private static int run(ClientSession session, String line, PrintWriter out, PrintWriter err) throws IOException {
        String here = commandLine(List.of("cd", Path.of("").toAbsolutePath().toString()));
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (ChannelExec channel = session.createExecChannel(here + "; " + line)) {
            channel.setOut(output);
            channel.setErr(new OutputStream() {
                @Override
                public void write(int b) {
                    System.err.write(b);
                }

                @Override
                public void flush() {
                    System.err.flush();
                }
            });
            channel.open().verify(LOGIN_TIME);
            channel.waitFor(EnumSet.of(ClientChannelEvent.CLOSED), 0);
            String text = COLOURS.matcher(output.toString(UTF_8)).replaceAll("").replace("\r\n", "\n");
            if (Objects.equals(channel.getExitStatus(), 0)) {
                out.append(text).flush();
                return Commands.DONE;
            }
            String cause = text.replace(FAILURE_PREFIX, "").strip();
            err.println(cause.isEmpty() ? "The shell closed before the command ended." : cause);
            return BAD_INPUT.matcher(cause).find() ? Commands.BAD_INPUT : Commands.FAILED;
        }
    }

    /** Hands this terminal to the shell until the user logs out. */
    int interact(PrintWriter progress) throws IOException, InterruptedException {
        Path karaf = Artifacts.fetch(progress).karaf();
        String classPath;
        try (Stream<Path> files = Files.walk(karaf.resolve("system"))) {
            classPath = files.filter(file -> file.getFileName()
                            .toString()
                            .matches("(org.apache.karaf.client|sshd-core|jansi|jline|slf4j-api)-.*\\.jar"))
                    .map(Path::toString)
                    .collect(joining(File.pathSeparator));
        }
        // The client remembers host keys in its home, and each sandbox has a new one.
        Path home = Files.createTempDirectory("flexgrid-shell");
        try {
            return new ProcessBuilder(
                            Jdk.current().java(),
                            // From JDK 24, Jansi's native library draws a warning.
                            "--enable-native-access=ALL-UNNAMED",
                            "-Duser.home=" + home,
                            "-Dkaraf.home=" + karaf,
                            "-Dkaraf.etc=" + karaf.resolve("etc"),
                            "-cp",
                            classPath,
                            "org.apache.karaf.client.Main",
                            "-h",
                            Ports.LOOPBACK,
                            "-a",
                            String.valueOf(port),
                            "-u",
                            Rest.USER,
                            "-p",
                            Rest.PASSWORD)
                    .inheritIO()
                    .start()
                    .waitFor();
        } finally {
            Folders.delete(home);
        }
    }
}
