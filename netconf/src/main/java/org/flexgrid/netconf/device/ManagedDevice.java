package org.flexgrid.netconf.device;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.flexgrid.netconf.model.Channels;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.model.Equipment;
import org.flexgrid.netconf.model.Settings;
import org.flexgrid.netconf.session.Connection;
import org.flexgrid.netconf.session.Login;
import org.flexgrid.netconf.session.LoginException;
import org.flexgrid.netconf.session.RefusalException;
import org.flexgrid.netconf.session.Ssh;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a session with one device. All its work is done on a thread of its own, so no device waits for another. */
public final class ManagedDevice implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ManagedDevice.class);
    private static final Duration FIRST_RETRY = Duration.ofSeconds(1);
    private static final Duration LONGEST_RETRY = Duration.ofSeconds(16);
    private static final Duration LOGIN_RETRY = Duration.ofMinutes(1);

    /** Notifications come in bursts, which share a poll. */
    private static final Duration NEWS_PAUSE = Duration.ofMillis(50);

    /** A storm of alarms must leave the device time for edits. */
    private static final Duration PAUSE_BETWEEN_NEWS = Duration.ofSeconds(1);

    private final String name;
    private final Login login;
    private final Settings settings;
    private final Ssh ssh;
    private final Controller controller;
    private final ScheduledThreadPoolExecutor thread;

    /** The requests that have not begun. One that is repeated meanwhile is done once. */
    private final Map<Object, CompletableFuture<Boolean>> queued = new ConcurrentHashMap<>();

    private final AtomicReference<CompletableFuture<Channels>> nextRead =
            new AtomicReference<>(new CompletableFuture<>());
    private final AtomicBoolean hasNews = new AtomicBoolean();
    private volatile DeviceState state = DeviceState.initial();
    private volatile Runnable hangUp = () -> {};
    private volatile @Nullable OpenSession open;
    private volatile long quietUntilNanos = System.nanoTime();
    private @Nullable Connection connection;
    private Duration retry = FIRST_RETRY;

    /** A request, which gives false where the device refuses it. */
    private interface Request {
        boolean carryOut(OpenSession session) throws IOException, RefusalException;
    }

    public ManagedDevice(String name, Login login, Settings settings, Ssh ssh, Controller controller) {
        this.name = Text.line(name);
        this.login = login;
        this.settings = settings;
        this.ssh = ssh;
        this.controller = controller;
        this.thread = new ScheduledThreadPoolExecutor(
                1,
                work -> {
                    Thread own = new Thread(work, "flexgrid-netconf-" + this.name);
                    own.setContextClassLoader(Ssh.class.getClassLoader());
                    own.setDaemon(true);
                    return own;
                },
                new ThreadPoolExecutor.DiscardPolicy());
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    public void start() {
        after(Duration.ZERO, this::connect);
        long pause = settings.pollInterval().toMillis();
        // The polls also keep the session alive, and show when it is not.
        Future<?> unused = thread.scheduleWithFixedDelay(this::poll, pause, pause, TimeUnit.MILLISECONDS);
    }

    /**
     * The channels stay on the device. Hanging up ends the thread's waits. An interrupt would too, but it makes Felix fail a thread that
     * waits for a class, and the JVM then fails that lambda or class for all devices, until the application is installed again.
     */
    @Override
    public void close() {
        synchronized (this) {
            thread.shutdown();
            open = null;
            state = state.disconnected("The session has been closed.");
        }
        hangUp.run();
    }

    /** Work that was under way must not bring a closed device back. */
    private synchronized void enter(DeviceState next) {
        if (!thread.isShutdown()) {
            state = next;
        }
    }

    public DeviceState state() {
        return state;
    }

    /** Gives false where the device refuses, and fails where there is no session. */
    public CompletableFuture<Boolean> make(Collection<CrossConnect> asked) {
        return request(List.of("make", List.copyOf(asked)), session -> {
            Channels known = latest(session, channels -> channels.complete().containsAll(asked));
            return session.editor.make(asked, known);
        });
    }

    /** As {@link #make}. */
    public CompletableFuture<Boolean> remove(Collection<CrossConnect> asked) {
        OpenSession now = open;
        // The request is repeated every second while the power falls, and each would cost a read.
        if (now != null && asked.stream().allMatch(now.editor::isLeaving)) {
            return CompletableFuture.completedFuture(true);
        }
        return request(List.of("remove", List.copyOf(asked)), session -> {
            Channels known = latest(session, channels -> !channels.ours().containsAll(asked));
            return session.editor.remove(asked, known);
        });
    }

    /** The last read will do to begin an edit, which reads again, but not to leave one out. */
    private Channels latest(OpenSession session, Predicate<Channels> sparesAnEdit)
            throws IOException, RefusalException {
        Channels last = state.channels().orElseThrow();
        return sparesAnEdit.test(last) ? session.model.readChannels() : last;
    }

    /** From a read that begins after this call. The one that follows each edit serves too. */
    public CompletableFuture<Channels> read() {
        CompletableFuture<Channels> next = requireNonNull(nextRead.get());
        after(Duration.ZERO, () -> {
            if (!next.isDone()) {
                attempt(session -> true, new CompletableFuture<>());
            }
        });
        return next;
    }

    public CompletableFuture<Equipment> discover() {
        return request("discover", this::rediscover)
                .thenApply(done -> state.equipment().orElseThrow());
    }

    private CompletableFuture<Boolean> request(Object key, Request request) {
        CompletableFuture<Boolean> fresh = new CompletableFuture<>();
        CompletableFuture<Boolean> earlier = queued.putIfAbsent(key, fresh);
        if (earlier != null) {
            return earlier;
        }
        after(Duration.ZERO, () -> {
            queued.remove(key);
            attempt(request, fresh);
        });
        return fresh;
    }

    /** Each request ends with a read, so that the state shows what the device has made of it. */
    private void attempt(Request request, CompletableFuture<Boolean> outcome) {
        CompletableFuture<Channels> readers = nextRead.getAndSet(new CompletableFuture<>());
        OpenSession session = open;
        try {
            if (session == null) {
                throw new IOException(state.problem());
            }
            boolean isDone = request.carryOut(session);
            readers.complete(publish(session, state.equipment().orElseThrow()));
            outcome.complete(isDone);
        } catch (IOException | RefusalException | RuntimeException | Error e) {
            if (e instanceof RuntimeException) {
                LOG.warn("A request to {} failed: {}", name, Text.line(e.toString()));
            } else if (session != null) {
                lose(e);
            }
            readers.completeExceptionally(e);
            outcome.completeExceptionally(e);
        }
    }

    private Channels publish(OpenSession session, Equipment equipment) throws IOException, RefusalException {
        Optional<Channels> confirmed = session.editor.takeConfirmation();
        Channels channels = confirmed.isPresent() ? confirmed.get() : session.model.readChannels();
        enter(state.connected(equipment, channels, session.editor.refusals()));
        controller.changed();
        return channels;
    }

    private boolean rediscover(OpenSession session) throws IOException, RefusalException {
        enter(state.connected(session.model.discover(), state.channels().orElseThrow(), state.refusals()));
        return true;
    }

    private void poll() {
        if (open == null) {
            return;
        }
        attempt(
                session -> {
                    rediscover(session);
                    retry = FIRST_RETRY;
                    if (state.channels().orElseThrow().hasUnusedObjects() && controller.isMaster()) {
                        deleteUnused(session);
                    }
                    return true;
                },
                new CompletableFuture<>());
    }

    private void deleteUnused(OpenSession session) throws IOException {
        try {
            session.editor.deleteUnused();
        } catch (RefusalException e) {
            LOG.warn("{} keeps interfaces of ours that are not in use. {}", name, Text.line(e.getMessage()));
        }
    }

    private void pollSoon() {
        if (hasNews.compareAndSet(false, true)) {
            after(Duration.ofNanos(Math.max(NEWS_PAUSE.toNanos(), quietUntilNanos - System.nanoTime())), () -> {
                quietUntilNanos = System.nanoTime() + PAUSE_BETWEEN_NEWS.toNanos();
                hasNews.set(false);
                poll();
            });
        }
    }

    private void connect() {
        try {
            Connection opened = ssh.connect(login, this::keepHangUp);
            connection = opened;
            OpenSession session = new OpenSession(
                    name,
                    opened.open(this::pollSoon),
                    settings,
                    controller,
                    (pause, task) -> after(pause, () -> continueIn(opened, task)));
            session.watch(this::pollSoon);
            Equipment equipment = session.model.discover();
            open = session;
            publish(session, equipment);
            LOG.info(
                    "{} at {} is connected, and speaks {}",
                    name,
                    login.address(),
                    equipment.nameplate().standard());
        } catch (IOException | RefusalException | RuntimeException | Error e) {
            lose(e);
        }
    }

    /** The device may have been closed just before. */
    private void keepHangUp(Runnable way) {
        hangUp = way;
        if (thread.isShutdown()) {
            way.run();
        }
    }

    private void continueIn(Connection begunIn, Editor.Task task) {
        if (begunIn.equals(connection)) {
            attempt(
                    session -> {
                        task.run();
                        return true;
                    },
                    new CompletableFuture<>());
        }
    }

    /** An {@code Error} ends up here too. The executor would keep it to itself, and nothing would try the device again. */
    private void lose(Throwable cause) {
        hangUp.run();
        connection = null;
        open = null;
        if (thread.isShutdown()) {
            return;
        }
        boolean isForeseen = cause instanceof IOException || cause instanceof RefusalException;
        String problem = Text.line(isForeseen ? cause.getMessage() : cause.toString());
        if (!problem.equals(state.problem())) {
            LOG.warn("There is no session with {}. {}", name, problem);
            if (cause instanceof Error) {
                LOG.error("The session with {} met a fault of the program or the JVM.", name, cause);
            }
        }
        enter(state.disconnected(problem));
        controller.changed();
        after(cause instanceof LoginException ? LOGIN_RETRY : retry, this::connect);
        retry = retry.compareTo(LONGEST_RETRY) < 0 ? retry.multipliedBy(2) : retry;
    }

    private void after(Duration pause, Runnable work) {
        Future<?> unused = thread.schedule(work, pause.toMillis(), TimeUnit.MILLISECONDS);
    }
}
