package org.flexgrid.netconf.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.Channels;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.model.DeviceModel;
import org.flexgrid.netconf.model.Equipment;
import org.flexgrid.netconf.session.RefusalException;
import org.junit.jupiter.api.Test;

/** The order of requests and timers, which a real server would make a matter of luck. */
class EditorTest implements Controller, DeviceModel {
    private static final CrossConnect A = CrossConnect.of(1, 2, Channel.of(0, 4));
    private static final CrossConnect B = CrossConnect.of(2, 1, Channel.of(0, 4));

    private final Set<CrossConnect> wanted = new HashSet<>(Set.of(A, B));
    private final Set<CrossConnect> present = new HashSet<>();
    private final Set<CrossConnect> lit = new HashSet<>();
    private final Set<String> refused = new HashSet<>();
    private final List<String> edits = new ArrayList<>();
    private final Queue<Editor.Task> timers = new ArrayDeque<>();
    private boolean isMaster = true;
    private boolean dropsThePower;
    private final Editor editor = new Editor(
            "d",
            this,
            work -> {
                note("lock");
                work.make();
            },
            this,
            Duration.ofSeconds(20),
            (pause, task) -> timers.add(task));

    private boolean make(CrossConnect... asked) throws IOException {
        return editor.make(List.of(asked), readChannels());
    }

    private void remove(CrossConnect asked) throws IOException {
        wanted.remove(asked);
        editor.remove(List.of(asked), readChannels());
    }

    private void light(CrossConnect one) {
        present.add(one);
        lit.add(one);
    }

    @Test
    void whatIsThereIsNotEvenLocked() throws IOException {
        light(A);

        assertThat(make(A)).isTrue();
        assertThat(edits).isEmpty();
    }

    @Test
    void aRequestThatAnotherHasOvertakenChangesNothing() throws IOException {
        light(A);
        wanted.remove(B);

        make(B);
        editor.remove(List.of(A), readChannels());

        assertThat(edits).isEmpty();
    }

    @Test
    void onlyTheMasterEdits() throws IOException {
        isMaster = false;

        make(A);

        assertThat(edits).isEmpty();
    }

    @Test
    void aRefusalUndoesWhatTheSameRequestMadeAndNothingElse() throws IOException {
        CrossConnect old = CrossConnect.of(1, 3, Channel.of(8, 4));
        light(old);
        wanted.add(old);
        refused.add("connect 2");

        assertThat(make(old, A, B)).isFalse();

        assertThat(present).containsExactly(old);
        assertThat(editor.refusals()).map(Refusal::crossConnect).containsExactly(A, B);
        remove(A);
        assertThat(editor.refusals()).map(Refusal::crossConnect).containsExactly(B);
    }

    @Test
    void anEditThatTheDeviceTakesAndDoesNotShowIsUndone() throws IOException {
        dropsThePower = true;

        assertThat(make(A)).isFalse();

        assertThat(present).isEmpty();
        assertThat(editor.refusals().get(0).message()).contains("does not show the channel");
    }

    @Test
    void aRemovalWaitsOnceForThePowerToFall() throws Exception {
        light(A);

        remove(A);
        remove(A);
        assertThat(present).containsExactly(A);
        timers.remove().run();

        assertThat(edits).containsExactly("lock", "turnDown 1", "lock", "disconnect 1");
        assertThat(timers).isEmpty();
    }

    @Test
    void aChannelThatIsWantedAgainWhileItFadesIsKeptAndSettlesAfresh() throws Exception {
        make(A);
        remove(A);
        wanted.add(A);
        make(A);
        edits.clear();

        timers.remove().run();
        timers.remove().run();
        assertThat(edits).isEmpty();
        timers.remove().run();

        assertThat(edits).containsExactly("lock", "hold 1");
        assertThat(lit).containsExactly(A);
    }

    @Test
    void theRegulationEndsLaterWhereTheDatastoreWasLocked() throws Exception {
        make(A);
        refused.add("lock");
        timers.remove().run();
        refused.clear();

        timers.remove().run();

        assertThat(edits).endsWith("hold 1");
        assertThat(editor.refusals()).isEmpty();
    }

    private void note(String edit) throws RefusalException {
        if (refused.contains(edit)) {
            throw new RefusalException("No.");
        }
        edits.add(edit);
    }

    @Override
    public boolean isMaster() {
        return isMaster;
    }

    @Override
    public Set<CrossConnect> wanted() {
        return wanted;
    }

    @Override
    public Optional<Integer> modeOf(long port) {
        return Optional.empty();
    }

    @Override
    public void changed() {}

    @Override
    public Equipment discover() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Channels readChannels() {
        return new Channels(present, lit, Set.of(), false);
    }

    @Override
    public boolean connect(CrossConnect one) throws RefusalException {
        note("connect " + one.in());
        light(one);
        lit.removeIf(any -> dropsThePower);
        return true;
    }

    @Override
    public void holdPower(CrossConnect one) throws RefusalException {
        note("hold " + one.in());
    }

    @Override
    public boolean turnDown(CrossConnect one) throws RefusalException {
        note("turnDown " + one.in());
        lit.remove(one);
        return true;
    }

    @Override
    public void disconnect(CrossConnect one) throws RefusalException {
        note("disconnect " + one.in());
        present.remove(one);
    }
}
