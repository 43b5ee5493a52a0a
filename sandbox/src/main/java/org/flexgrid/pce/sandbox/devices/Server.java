package org.flexgrid.pce.sandbox.devices;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.codec.digest.Sha2Crypt;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.sandbox.assembly.Daemon;
import org.flexgrid.pce.sandbox.assembly.Folders;
import org.flexgrid.pce.sandbox.assembly.Ports;
import org.flexgrid.pce.sandbox.assembly.Subprocess;
import org.flexgrid.pce.sandbox.devices.Programs.Part;

/** One device: a netconfd behind an sshd of its own, on loopback. nss_wrapper gives both a user that the system lacks. */
public final class Server {
    static final String USER = "lab";

    private static final Duration START_TIME = Duration.ofMinutes(1);
    private static final Duration POLL = Duration.ofMillis(20);
    private static final String NETCONFD = "netconfd";
    private static final String SSHD = "sshd";
    private static final String SSHD_SETTINGS = """
            ListenAddress %1$s:%2$d
            HostKey %3$s/host-key
            AuthorizedKeysFile %3$s/authorized-keys
            AllowUsers %4$s
            PidFile none
            UsePAM no
            StrictModes no
            KbdInteractiveAuthentication no
            DisableForwarding yes
            PermitTTY no
            PermitUserRC no
            SetEnv LD_LIBRARY_PATH=%5$s
            Subsystem netconf %6$s
            ForceCommand %6$s
            """;

    private final Servers group;
    private final Path folder;
    private final String name;
    private final int port;

    Server(Servers group, Path folder, String name, int port) {
        this.group = group;
        this.folder = folder;
        this.name = name;
        this.port = port;
    }

    /** Writes what it keeps from one start to the next. */
    void create(String startup, boolean hasCandidate) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("startup.xml"), startup);
        Files.writeString(folder.resolve("target"), hasCandidate ? "candidate" : "running");
        Credentials.newPassword(passwordFile());
        Credentials.newKey(keyFile());
        Credentials.newKey(hostKey());
    }

    public String name() {
        return name;
    }

    public int port() {
        return port;
    }

    public String username() {
        return USER;
    }

    public String password() throws IOException {
        return Files.readString(passwordFile());
    }

    /** It has no line break. */
    public Path passwordFile() {
        return folder.resolve("password");
    }

    /** A private key with which the user can log in too. */
    public Path keyFile() {
        return folder.resolve("user-key");
    }

    /** That of its host key, as "SHA256:...". */
    public String fingerprint() throws IOException {
        return Files.readString(Credentials.fingerprint(hostKey()));
    }

    private Path hostKey() {
        return folder.resolve("host-key");
    }

    public NetconfSession connect() throws IOException, InterruptedException {
        return NetconfSession.open(this);
    }

    /** Its running configuration, as text that is equal where the data is. */
    public String configuration() throws IOException, InterruptedException {
        try (NetconfSession session = connect()) {
            return session.configuration(group.kind()).canonical();
        }
    }

    public boolean isRunning() throws IOException {
        return process(NETCONFD).isPresent() && process(SSHD).isPresent();
    }

    /** Unless it runs. It then has only its startup configuration, whatever was edited or saved before. */
    public void start() throws IOException, InterruptedException {
        if (isRunning()) {
            return;
        }
        kill();
        RunFolder run = group.runFolder();
        Path home = home(run);
        Folders.delete(home);
        furnish(Files.createDirectory(home), run);
        List<String> arguments = new ArrayList<>(List.of(
                run.programs().path(Part.NETCONFD).toString(),
                "--startup=" + home.resolve("startup.xml"),
                "--modpath=" + run.models() + ":" + run.programs().path(Part.YUMA_MODULES),
                "--port=" + port,
                "--ncxserver-sockname=" + home.resolve("socket"),
                "--superuser=" + USER,
                "--target=" + Files.readString(folder.resolve("target")),
                "--with-startup=true",
                // These let it load state from the startup file.
                "--startup-error=continue",
                "--running-error=continue",
                "--with-url=false"));
        group.kind().modules().forEach(module -> arguments.add("--module=" + module));
        await(NETCONFD, launch(NETCONFD, run, arguments), () -> Files.exists(home.resolve("socket")));
        startSshd(run);
    }

    private void furnish(Path home, RunFolder run) throws IOException {
        Programs programs = run.programs();
        Files.copy(folder.resolve("startup.xml"), home.resolve("startup.xml"));
        Files.copy(hostKey(), home.resolve("host-key"));
        Files.copy(Credentials.publicKey(keyFile()), home.resolve("authorized-keys"));
        String hash = Sha2Crypt.sha512Crypt(password().getBytes(UTF_8));
        String ids = run.uidAndGid();
        Files.writeString(home.resolve("passwd"), "%s:%s:%s::%s:/bin/sh\n".formatted(USER, hash, ids, home));
        Files.writeString(home.resolve("group"), USER + ":x" + ids.substring(ids.indexOf(':')) + ":\n");
        Files.writeString(
                home.resolve("sshd.conf"),
                SSHD_SETTINGS.formatted(
                        Ports.LOOPBACK,
                        port,
                        home,
                        USER,
                        programs.libraryPath(),
                        programs.path(Part.SUBSYSTEM) + " --ncxserver-sockname=" + port + "@"
                                + home.resolve("socket")));
        run.handOver(home);
    }

    private void startSshd(RunFolder run) throws IOException, InterruptedException {
        if (!Ports.becomesFree(port)) {
            throw new IllegalStateException("Port " + port + " on " + Ports.LOOPBACK + ", which is that of the server "
                    + Words.quote(name) + ", is taken. Stop what listens there.");
        }
        List<String> arguments = List.of(
                run.programs().path(Part.SSHD).toString(),
                "-D",
                "-e",
                "-f",
                home(run).resolve("sshd.conf").toString());
        await(
                SSHD,
                launch(SSHD, run, arguments),
                () -> Files.readString(log(SSHD), ISO_8859_1).contains("Server listening"));
    }

    private Process launch(String program, RunFolder run, List<String> arguments) throws IOException {
        Path home = home(run);
        List<String> command = new ArrayList<>(run.launcher());
        command.addAll(List.of(
                "HOME=" + home,
                "LD_LIBRARY_PATH=" + run.programs().libraryPath(),
                "LD_PRELOAD=" + run.programs().path(Part.NSS_WRAPPER),
                "NSS_WRAPPER_PASSWD=" + home.resolve("passwd"),
                "NSS_WRAPPER_GROUP=" + home.resolve("group"),
                "YUMA_INSTALL=" + run.programs().path(Part.YUMA_MODULES).getParent()));
        command.addAll(arguments);
        return daemon(program, run)
                .start(command.get(0), command.subList(1, command.size()), Map.of(), home, log(program));
    }

    private interface Readiness {
        boolean holds() throws IOException;
    }

    private void await(String program, Process process, Readiness readiness) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(START_TIME);
        while (!readiness.holds()) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                kill();
                throw new IllegalStateException(
                        "The " + program + " of " + Words.quote(name) + " did not start. Its log is " + log(program));
            }
            Thread.sleep(POLL.toMillis());
        }
    }

    /** As kill -9 does. Its sessions end too. */
    public void kill() throws IOException, InterruptedException {
        Optional<RunFolder> run = group.existingRunFolder();
        if (run.isPresent()) {
            daemon(SSHD, run.get()).kill();
            daemon(NETCONFD, run.get()).kill();
        }
    }

    /** From now on it takes edits only through the candidate datastore. It restarts, and so loses its connections. */
    public void restartWithCandidate() throws IOException, InterruptedException {
        kill();
        Files.writeString(folder.resolve("target"), "candidate");
        start();
    }

    /** Its sessions end, and its datastores stay. */
    public void changeHostKey() throws IOException, InterruptedException {
        Credentials.newKey(hostKey());
        if (isRunning()) {
            RunFolder run = group.runFolder();
            daemon(SSHD, run).kill();
            Files.write(home(run).resolve("host-key"), Files.readAllBytes(hostKey()), LinkOption.NOFOLLOW_LINKS);
            startSshd(run);
        }
    }

    /** SSH still answers, and NETCONF does not. */
    public void pause() throws IOException, InterruptedException {
        signal("STOP");
    }

    public void resume() throws IOException, InterruptedException {
        signal("CONT");
    }

    private void signal(String signal) throws IOException, InterruptedException {
        Optional<ProcessHandle> process = process(NETCONFD);
        if (process.isEmpty()
                || !Subprocess.succeeds(
                        List.of(
                                "sh",
                                "-c",
                                "kill -" + signal + " " + process.get().pid()),
                        Map.of(),
                        log("kill"))) {
            throw new IllegalStateException("The server " + Words.quote(name) + " is not running.");
        }
    }

    private Optional<ProcessHandle> process(String program) throws IOException {
        Optional<RunFolder> run = group.existingRunFolder();
        return run.isPresent() ? daemon(program, run.get()).process() : Optional.empty();
    }

    private Daemon daemon(String program, RunFolder run) {
        return new Daemon(folder.resolve(program + ".pid"), home(run) + "/");
    }

    private Path home(RunFolder run) {
        return run.path().resolve(folder.getFileName());
    }

    private Path log(String program) {
        return folder.resolve(program + ".log");
    }
}
