package org.flexgrid.netconf.device;

import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.flexgrid.netconf.model.Channels;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.model.DeviceModel;
import org.flexgrid.netconf.session.Datastore;
import org.flexgrid.netconf.session.RefusalException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes and removes cross-connects in one session. What is already as it should be causes no edit, and takes no lock. */
final class Editor {
    private static final Logger LOG = LoggerFactory.getLogger(Editor.class);
    private static final int MOST_REFUSALS = 20;

    private final String device;
    private final DeviceModel model;
    private final Lock lock;
    private final Controller controller;
    private final Duration settlingTime;
    private final BiConsumer<Duration, Task> later;
    private final Map<CrossConnect, Refusal> refusals = new LinkedHashMap<>();

    /** The step for which each cross-connect's power is settling. Another request cancels that. */
    private final Map<CrossConnect, Step> settling = new ConcurrentHashMap<>();

    private @Nullable Channels confirmed;

    /** Work for the device's thread. */
    interface Task {
        void run() throws IOException, RefusalException;
    }

    /** The datastore's. */
    interface Lock {
        void during(Datastore.Edits edits) throws IOException, RefusalException;
    }

    /** What follows a change of power. Each is an object of its own, so that an old timer can tell that it is cancelled. */
    private static final class Step {
        final boolean isRemoval;

        Step(boolean isRemoval) {
            this.isRemoval = isRemoval;
        }
    }

    /** {@code later} runs a task on the device's thread, and reads the device after it. */
    Editor(
            String device,
            DeviceModel model,
            Lock lock,
            Controller controller,
            Duration settlingTime,
            BiConsumer<Duration, Task> later) {
        this.device = device;
        this.model = model;
        this.lock = lock;
        this.controller = controller;
        this.settlingTime = settlingTime;
        this.later = later;
    }

    /** The read with which the last request ended, if it had one. It is given once. */
    Optional<Channels> takeConfirmation() {
        Optional<Channels> last = Optional.ofNullable(confirmed);
        confirmed = null;
        return last;
    }

    List<Refusal> refusals() {
        return List.copyOf(refusals.values());
    }

    /** All or none. {@code known} is the last read. Gives false where it was refused. */
    boolean make(Collection<CrossConnect> asked, Channels known) throws IOException {
        List<CrossConnect> due = select(asked, controller.wanted()::contains);
        due.forEach(made -> settling.computeIfPresent(made, (key, step) -> step.isRemoval ? null : step));
        return edit(asked, select(due, Predicate.not(known.complete()::contains)), this::makeOrUndo);
    }

    private void makeOrUndo(List<CrossConnect> due, Channels before) throws IOException, RefusalException {
        try {
            List<CrossConnect> regulated = new ArrayList<>();
            for (CrossConnect next : due) {
                if (model.connect(next)) {
                    regulated.add(next);
                }
            }
            afterSettling(regulated, new Step(false));
            Channels after = model.readChannels();
            // Servers silently drop what a condition of their model rules out.
            if (!after.complete().containsAll(due)) {
                throw new RefusalException("The device took the edits, but does not show the channel as it was sent.");
            }
            confirmed = after;
        } catch (RefusalException refused) {
            try {
                // A device may have kept part of what it refused.
                model.readChannels();
                disconnect(select(due, Predicate.not(before.ours()::contains)));
            } catch (RefusalException e) {
                throw new RefusalException(refused.getMessage() + " Undoing the edits failed too. " + e.getMessage());
            }
            throw refused;
        }
    }

    /** Gives false where it was refused. The last edits may follow once the power has settled. */
    boolean remove(Collection<CrossConnect> asked, Channels known) throws IOException {
        Set<CrossConnect> wanted = controller.wanted();
        return edit(
                asked,
                select(asked, one -> known.ours().contains(one) && !wanted.contains(one) && !isLeaving(one)),
                (due, before) -> {
                    List<CrossConnect> fading = new ArrayList<>();
                    for (CrossConnect next : due) {
                        settling.remove(next);
                        if (model.turnDown(next)) {
                            fading.add(next);
                        }
                    }
                    afterSettling(fading, new Step(true));
                    disconnect(select(due, Predicate.not(fading::contains)));
                });
    }

    /** Whether its power is falling, after which it is removed. Any thread may ask. */
    boolean isLeaving(CrossConnect one) {
        Step step = settling.get(one);
        return step != null && step.isRemoval;
    }

    private void disconnect(List<CrossConnect> leaving) throws IOException, RefusalException {
        for (CrossConnect next : leaving) {
            model.disconnect(next);
        }
        model.deleteUnused();
    }

    /** For what an edit that was broken off has left. */
    void deleteUnused() throws IOException, RefusalException {
        lock.during(() -> {
            model.readChannels();
            model.deleteUnused();
        });
    }

    private void afterSettling(List<CrossConnect> changed, Step step) throws IOException, RefusalException {
        if (settlingTime.isZero()) {
            finish(changed, step);
        } else if (!changed.isEmpty()) {
            changed.forEach(one -> settling.put(one, step));
            later.accept(settlingTime, () -> settled(changed, step));
        }
    }

    private void settled(List<CrossConnect> changed, Step step) throws IOException {
        List<CrossConnect> waiting = select(changed, one -> settling.remove(one, step));
        Set<CrossConnect> wanted = controller.wanted();
        List<CrossConnect> due = select(waiting, one -> wanted.contains(one) != step.isRemoval);
        // ONOS asks again for a removal, but nobody would for the end of the regulation.
        if (!edit(due, due, (all, before) -> finish(all, step)) && !step.isRemoval) {
            due.forEach(one -> settling.put(one, step));
            later.accept(settlingTime, () -> settled(due, step));
        }
    }

    private void finish(List<CrossConnect> settled, Step step) throws IOException, RefusalException {
        if (step.isRemoval) {
            disconnect(settled);
        } else {
            for (CrossConnect next : settled) {
                model.holdPower(next);
            }
        }
    }

    /** Edits under the lock, which get a read that no one else can outdate. */
    private interface Change {
        void make(List<CrossConnect> due, Channels before) throws IOException, RefusalException;
    }

    private boolean edit(Collection<CrossConnect> asked, List<CrossConnect> due, Change change) throws IOException {
        try {
            if (!due.isEmpty() && controller.isMaster()) {
                lock.during(() -> change.make(due, model.readChannels()));
            }
            asked.forEach(refusals::remove);
            return true;
        } catch (RefusalException e) {
            String message = Text.line(e.getMessage());
            for (CrossConnect one : due) {
                Refusal last = refusals.remove(one);
                if (last == null || !last.message().equals(message)) {
                    LOG.warn("{}, {}: {}", device, one, message);
                }
                refusals.put(one, new Refusal(one, Instant.now(), message));
            }
            while (refusals.size() > MOST_REFUSALS) {
                refusals.remove(refusals.keySet().iterator().next());
            }
            return false;
        }
    }

    private static List<CrossConnect> select(Collection<CrossConnect> all, Predicate<CrossConnect> test) {
        return all.stream().filter(test).collect(toList());
    }
}
