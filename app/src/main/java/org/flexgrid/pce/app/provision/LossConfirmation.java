package org.flexgrid.pce.app.provision;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexgrid.pce.app.topology.Evidence;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/**
 * Confirms a link's loss before light is moved. A provider may drop the links of a device whose session has died before ONOS
 * marks it offline, so each end that counts as in contact must answer after the link went. For one thread.
 */
public final class LossConfirmation {
    /** By then ONOS has noticed a dead session, so a driver that can never read its ports delays a restoration only so long. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final Duration RETRY = Duration.ofSeconds(1);
    /** A device that answers within this saves the restoration a round. */
    private static final Duration MOMENT = Duration.ofMillis(50);

    private final Evidence evidence;
    private final Function<DeviceId, CompletableFuture<Boolean>> answers;
    private final Map<LinkKey, Long> lostSinceNanos = new HashMap<>();
    private final Set<LinkKey> askedAbout = new HashSet<>();
    private final Map<DeviceId, Question> questions = new HashMap<>();

    private static final class Question {
        final long nanos;
        final CompletableFuture<Boolean> answer;

        Question(long nanos, CompletableFuture<Boolean> answer) {
            this.nanos = nanos;
            this.answer = answer;
        }
    }

    public LossConfirmation(Evidence evidence, Function<DeviceId, CompletableFuture<Boolean>> answers) {
        this.evidence = evidence;
        this.answers = answers;
    }

    /** {@code now} is the time of this round, in which the links that are seen to be lost share their questions. */
    boolean isConfirmed(LinkKey lost, long now) {
        askedAbout.add(lost);
        long since = lostSinceNanos.computeIfAbsent(lost, any -> now);
        List<CompletableFuture<Boolean>> ends = Stream.of(
                        lost.src().deviceId(), lost.dst().deviceId())
                .filter(evidence::isInContact)
                .map(device -> ask(device, since, now))
                .collect(toList());
        Duration wait = since == now ? MOMENT : Duration.ZERO;
        return now - since >= PATIENCE.toNanos()
                || ends.stream()
                        .allMatch(answer -> answer.copy()
                                .completeOnTimeout(false, wait.toMillis(), TimeUnit.MILLISECONDS)
                                .join());
    }

    private CompletableFuture<Boolean> ask(DeviceId device, long since, long now) {
        Question last = questions.get(device);
        if (last == null
                || last.nanos - since < 0
                || (last.answer.isDone() && !last.answer.join() && now - last.nanos >= RETRY.toNanos())) {
            last = new Question(now, answers.apply(device));
            questions.put(device, last);
        }
        return last.answer;
    }

    /** Forgets the links that were not asked about in this round. */
    void endRound() {
        lostSinceNanos.keySet().retainAll(askedAbout);
        askedAbout.clear();
        if (lostSinceNanos.isEmpty()) {
            questions.clear();
        }
    }
}
