package org.flexgrid.pce.app.durable;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.flexgrid.pce.app.time.TestClock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onosproject.store.service.StorageException;

/** Controllers that share a storage, which loses and mixes what they write. */
class DurableMapTest {
    private static final RecordKind KIND =
            new RecordKind("things", "thing", json -> json.find("n").isPresent(), body -> body);

    private final FakeStorage shared = new FakeStorage();
    private final TestClock clock = new TestClock();
    private final Map<String, Member> running = new TreeMap<>();

    @TempDir
    private Path folder;

    /** One controller. */
    private final class Member implements Peers {
        final String name;
        final SmallDisk disk = new SmallDisk();
        final Storage storage;
        final DurableMap map;

        Member(String name) {
            this.name = name;
            storage = new Storage(shared.service, folder.resolve(name), disk, this, clock);
            map = storage.open(KIND);
            running.put(name, this);
            storage.watch();
        }

        @Override
        public Set<String> alive() {
            return running.keySet().stream()
                    .filter(other -> !other.equals(name))
                    .collect(toSet());
        }

        @Override
        public Optional<String> journal(String controller, String kind) {
            return Optional.ofNullable(running.get(controller)).flatMap(other -> other.storage.journal(kind));
        }

        void stop() {
            running.remove(name).storage.close();
        }

        void set(String key, int n) {
            clock.advance(Duration.ofMillis(1));
            String body = "{\"n\":" + n + "}";
            assertThat(map.fetch(key).map(record -> map.replace(record, body)).orElseGet(() -> map.create(key, body)))
                    .isTrue();
        }

        void remove(String key) {
            map.fetch(key).ifPresent(map::remove);
        }

        Map<String, Integer> contents() {
            return map.all().stream()
                    .collect(toMap(
                            StoredRecord::key,
                            record -> Integer.valueOf(record.body().replaceAll("\\D", ""))));
        }
    }

    @AfterEach
    void stopAll() {
        List.copyOf(running.values()).forEach(Member::stop);
    }

    private void pass(Duration time) {
        for (long second = time.toSeconds(); second > 0; second--) {
            clock.advance(Duration.ofSeconds(1));
            shared.deliver(Integer.MAX_VALUE);
            for (Member member : running.values()) {
                member.storage.probe();
                member.storage.watch();
            }
        }
    }

    private void awaitAudit() {
        pass(Duration.ofSeconds(65));
    }

    private void assertAllHave(Map<String, Integer> expected) {
        assertThat(running.values()).isNotEmpty().allSatisfy(member -> {
            assertThat(member.storage.isTrusted()).isTrue();
            assertThat(member.contents()).isEqualTo(expected);
        });
        Member stranger = new Member(UUID.randomUUID().toString());
        assertThat(stranger.contents()).isEqualTo(expected);
        stranger.stop();
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void whatTheStorageLosesIsPutBackAndSaid(boolean restarts, boolean isWiped) {
        Member a = new Member("a");
        Stream.of("kept", "changed", "removed", "reused").forEach(key -> a.set(key, 1));
        Runnable rollBack = isWiped ? shared::wipe : shared.snapshot();
        a.set("changed", 2);
        Stream.of("removed", "reused").forEach(a::remove);
        Stream.of("reused", "new").forEach(key -> a.set(key, 3));
        pass(Duration.ofSeconds(5));
        assertThat(a.storage.alarms()).isEmpty();
        rollBack.run();
        if (restarts) {
            a.stop();
            new Member("a");
        } else {
            pass(Duration.ofSeconds(6));
        }
        assertAllHave(Map.of("kept", 1, "changed", 2, "reused", 3, "new", 3));
        assertThat(running.get("a").storage.alarms())
                .singleElement()
                .asString()
                .contains(
                        "ONOS's storage has lost data",
                        isWiped ? "put back 4 things" : "took out 1 thing (\"removed\")");
    }

    @Test
    void aWriteOnAStorageThatHasGoneBackIsRefusedAndDoesNotSpin() {
        Member a = new Member("a");
        a.set("x", 1);
        Runnable rollBack = shared.snapshot();
        a.set("x", 2);
        rollBack.run();
        assertThat(a.map.replace(a.map.get("x").orElseThrow(), "{\"n\":3}")).isFalse();
        assertThat(a.storage.isTrusted()).isFalse();
        assertThatThrownBy(() -> a.set("x", 3)).hasMessageContaining("being checked");
        a.storage.requireWritable();
        assertAllHave(Map.of("x", 2));
    }

    @Test
    void entriesOfOtherMapsAreNamedAndPassedOverAndMayBeReplaced() {
        new Member("a").set("x", 1);
        running.get("a").stop();
        Map.of("x", "coherent", "y", "{\"size\":2}", "z", "{").forEach(shared.table("things")::put);
        Member a = new Member("a");
        a.set("y", 2);
        awaitAudit();
        assertAllHave(Map.of("x", 1, "y", 2));
        assertThat(a.storage.alarms())
                .hasSize(2)
                .anyMatch(alarm -> alarm.contains("mixed its maps: things holds 3 records of others"));
    }

    @ParameterizedTest
    @CsvSource({"3, false", "3, true", "1500, false", "1500, true"})
    void aControllerThatWasAwayBringsNothingBack(int removals, boolean isWiped) {
        Member a = new Member("a");
        Member away = new Member("away");
        Stream.of("kept", "removed").forEach(key -> a.set(key, 1));
        awaitAudit();
        away.stop();
        a.remove("removed");
        a.set("kept", 2);
        churn(a, removals);
        a.stop();
        if (isWiped) {
            shared.wipe();
        }
        Member back = new Member("away");
        assertThat(back.storage.isTrusted()).isEqualTo(!isWiped);
        if (isWiped) {
            assertThatThrownBy(back.storage::requireReadable).hasMessageContaining("the journals of a are waited for");
            new Member("a");
            pass(Duration.ofSeconds(2));
        }
        assertAllHave(Map.of("kept", 2));
    }

    private void churn(Member member, int removals) {
        for (int i = 0; i < removals; i++) {
            member.storage.probe();
            member.set("passing", i);
            member.remove("passing");
        }
        awaitAudit();
        assertThat(shared.table("things-removed").size()).isLessThanOrEqualTo(Contents.REMOVALS_KEPT + 1);
    }

    @Test
    void aStorageThatGoesBackBeyondAllRemovalsThatAreKeptBringsNothingBack() {
        Member a = new Member("a");
        Stream.of("kept", "removed").forEach(key -> a.set(key, 1));
        Runnable rollBack = shared.snapshot();
        a.remove("removed");
        churn(a, 1500);
        a.stop();
        rollBack.run();
        new Member("a");
        assertAllHave(Map.of("kept", 1));
    }

    @Test
    void aControllerThatNeverReturnsIsWaitedForOnlyOnce() {
        new Member("a").set("x", 1);
        new Member("dead");
        awaitAudit();
        stopAll();
        for (Duration wait : List.of(Auditor.PEER_PATIENCE.plusSeconds(1), Duration.ZERO)) {
            shared.wipe();
            Member a = new Member("a");
            pass(wait);
            assertThat(a.storage.isTrusted()).isTrue();
            assertThat(shared.table("things").size()).isOne();
            a.stop();
        }
    }

    @Test
    void writesThatAreMadeAndAnsweredWithAnErrorCount() {
        Member a = new Member("a");
        shared.hasDeadListeners = true;
        Stream.of("kept", "removed").forEach(key -> a.set(key, 1));
        a.set("kept", 2);
        a.remove("removed");
        assertAllHave(Map.of("kept", 2));
    }

    @Test
    void aRecordOfTheFirstReleaseIsJournalledAsItIs() {
        String old = "{\"formatVersion\":1,\"created\":\"2026-01-01T00:00:00Z\",\"n\":1}";
        shared.table("things").put("x", old);
        Member a = new Member("a");
        assertThat(a.storage.alarms()).isEmpty();
        assertThat(shared.table("things").get("x").value()).isEqualTo(old);
        shared.wipe();
        pass(Duration.ofSeconds(6));
        assertThat(a.map.fetch("x").map(StoredRecord::body)).contains(old);
        assertThat(shared.table("things").size()).isOne();
    }

    @Test
    void recordsThatAreCreatedTogetherSurviveACrashHalfWayAndAFullDiskTakesNone() {
        Member a = new Member("a");
        Map<String, String> bodies = Map.of("x", "{\"n\":1}", "y", "{\"n\":2}");
        a.disk.freeBytes = 150;
        assertThatThrownBy(() -> a.storage.createAll(a.map, bodies)).hasMessageContaining("No space left");
        assertAllHave(Map.of());
        a.disk.freeBytes = Long.MAX_VALUE;
        shared.isCutOff = true;
        assertThatThrownBy(() -> a.storage.createAll(a.map, bodies)).isInstanceOf(StorageException.class);
        a.stop();
        shared.isCutOff = false;
        new Member("a");
        assertAllHave(Map.of("x", 1, "y", 2));
    }

    /** Events are late, controllers come and go, and either map or both go back to any earlier moment. */
    @ParameterizedTest
    @org.junit.jupiter.params.provider.ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void noHistoryOfLossesChangesWhatWasAcknowledged(int seed) {
        Random random = new Random(seed);
        List<String> names = List.of("a", "b", "c");
        names.forEach(Member::new);
        pass(Duration.ofSeconds(5));
        Map<String, Integer> acknowledged = new HashMap<>();
        List<Runnable> losses = new ArrayList<>(List.of(shared::wipe));
        for (int step = 0; step < 300; step++) {
            String name = names.get(random.nextInt(names.size()));
            String key = "k" + random.nextInt(8);
            Member member = running.containsKey(name) ? running.get(name) : new Member(name);
            int draw = random.nextInt(100);
            if (draw < 45) {
                member.set(key, step);
                acknowledged.put(key, step);
            } else if (draw < 70) {
                member.remove(key);
                acknowledged.remove(key);
            } else if (draw < 80) {
                shared.deliver(random.nextInt(20));
            } else if (draw < 88) {
                member.stop();
            } else if (draw < 95) {
                losses.addAll(List.of(shared.snapshot(), shared.snapshot("things"), shared.snapshot("things-removed")));
            } else {
                stopAll();
                losses.get(random.nextInt(losses.size())).run();
                Stream.concat(Stream.of(name), names.stream()).distinct().forEach(Member::new);
                pass(Duration.ofSeconds(3));
                assertThat(running.values())
                        .allSatisfy(each -> assertThat(each.contents()).isEqualTo(acknowledged));
            }
        }
        names.stream().filter(name -> !running.containsKey(name)).forEach(Member::new);
        awaitAudit();
        assertAllHave(acknowledged);
    }
}
