package org.flexgrid.netconf.onos;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.flexgrid.netconf.device.Controller;
import org.flexgrid.netconf.device.DeviceState;
import org.flexgrid.netconf.device.ManagedDevice;
import org.flexgrid.netconf.device.Text;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.model.Equipment;
import org.flexgrid.netconf.session.Ssh;
import org.jspecify.annotations.Nullable;
import org.onlab.util.Tools;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.MastershipRole;
import org.onosproject.net.Port;
import org.onosproject.net.SparseAnnotations;
import org.onosproject.net.device.DefaultDeviceDescription;
import org.onosproject.net.device.PortDescription;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Presents one configured device to ONOS. It does so on a second thread, so that ONOS and the session never wait for each other. */
final class OpticalDevice implements Controller {
    private static final Logger LOG = LoggerFactory.getLogger(OpticalDevice.class);

    /** ONOS has 32 threads for the rules of all devices. */
    private static final int MOST_WAITING_THREADS = 2;

    final DeviceId id;
    final AccessConfig config;
    final List<AccessConfig.Cable> cables;
    final ManagedDevice managed;
    final RuleTable rules;
    final Semaphore waitingThreads = new Semaphore(MOST_WAITING_THREADS);

    private final Onos onos;
    private final Links links;
    private final Modes modes;
    private final ExecutorService thread;
    private final AtomicBoolean isDue = new AtomicBoolean();
    private final AtomicBoolean isNewMaster = new AtomicBoolean();
    private final AtomicReference<@Nullable Equipment> presented = new AtomicReference<>();

    /** The start of the session of which ONOS has been told. */
    private @Nullable Instant announced;

    private List<PortDescription> ports = List.of();

    OpticalDevice(AccessConfig config, Ssh ssh, Onos onos, Links links, Modes modes) {
        this.id = config.subject();
        this.config = config;
        this.cables = config.cables();
        this.onos = onos;
        this.links = links;
        this.modes = modes;
        this.rules = new RuleTable(id, onos);
        this.managed = new ManagedDevice(id.toString(), config.login(), config.settings(), ssh, this);
        this.thread = new ThreadPoolExecutor(
                0,
                1,
                1,
                TimeUnit.MINUTES,
                new LinkedBlockingQueue<>(),
                Tools.groupedThreads("flexgrid/netconf", "reports-%d", LOG),
                new ThreadPoolExecutor.DiscardPolicy());
    }

    /** The result is done once ONOS has been told. */
    Future<?> close() {
        managed.close();
        Future<?> last = thread.submit(this::tryToPresent);
        thread.shutdown();
        return last;
    }

    @Override
    public boolean isMaster() {
        return onos.devices.getRole(id) == MastershipRole.MASTER;
    }

    @Override
    public Set<CrossConnect> wanted() {
        return rules.wanted();
    }

    @Override
    public Optional<Integer> modeOf(long port) {
        return modes.idAt(this, port);
    }

    @Override
    public void changed() {
        if (isDue.compareAndSet(false, true)) {
            thread.execute(this::tryToPresent);
        }
    }

    void becameMaster() {
        isNewMaster.set(true);
        presentAgain();
    }

    /** With its ports and links. */
    void presentAgain() {
        presented.set(null);
        changed();
    }

    private void tryToPresent() {
        isDue.set(false);
        try {
            present(managed.state());
        } catch (RuntimeException e) {
            presented.set(null);
            LOG.warn("Could not tell ONOS of {}, and will try again: {}", id, Text.line(e.toString()));
        }
    }

    private void present(DeviceState state) {
        if (announced != null && !(state.isConnected() && state.since().equals(announced))) {
            announced = null;
            onos.deviceReports.deviceDisconnected(id);
            links.dropIfOffline(id);
        }
        if (!state.isConnected()) {
            return;
        }
        boolean isNew = announced == null || onos.devices.getDevice(id) == null;
        if (isNew || (isNewMaster.getAndSet(false) && isMaster() && !onos.devices.isAvailable(id))) {
            onos.deviceReports.deviceConnected(id, Descriptions.device(id, state));
            announced = state.since();
            ports = List.of();
        }
        Equipment equipment = state.equipment().orElseThrow();
        // Each poll brings another, and an edit does not.
        boolean isRediscovered = !equipment.equals(presented.getAndSet(equipment)) || isNew;
        if (isMaster()) {
            presentRefusals(state);
            // Others' spectrum is listed before a route can lead through the device.
            Set<CrossConnect> lost = rules.report(state.channels().orElseThrow()).stream()
                    .flatMap(entry -> Rules.crossConnect(entry).stream())
                    .collect(toSet());
            makeAgain(lost, state);
            if (isRediscovered) {
                presentPorts(equipment);
            }
        }
        if (isRediscovered) {
            links.update(this, isNew);
        }
    }

    /** One that was refused is left to ONOS's poll, or each refusal would bring the next. */
    private void makeAgain(Set<CrossConnect> lost, DeviceState state) {
        state.refusals().forEach(refusal -> lost.remove(refusal.crossConnect()));
        for (CrossConnect one : lost) {
            Future<?> unused = managed.make(List.of(one));
        }
    }

    private void presentPorts(Equipment equipment) {
        List<PortDescription> now = Descriptions.ports(equipment);
        // Another controller that loses its session disables the ports.
        long enabled =
                onos.devices.getPorts(id).stream().filter(Port::isEnabled).count();
        if (!now.equals(ports)
                || enabled != now.stream().filter(PortDescription::isEnabled).count()) {
            onos.deviceReports.updatePorts(id, now);
            ports = now;
        }
    }

    /** The provider's own way to change an annotation would count as a new session. */
    private void presentRefusals(DeviceState state) {
        Device device = onos.devices.getDevice(id);
        SparseAnnotations refusals = Descriptions.refusals(state.refusals());
        if (device != null
                && !Objects.equals(
                        device.annotations().value(Descriptions.REFUSALS), refusals.value(Descriptions.REFUSALS))) {
            onos.deviceStore.createOrUpdateDevice(
                    device.providerId(),
                    id,
                    new DefaultDeviceDescription(
                            id.uri(),
                            device.type(),
                            device.manufacturer(),
                            device.hwVersion(),
                            device.swVersion(),
                            device.serialNumber(),
                            device.chassisId(),
                            false,
                            refusals));
        }
    }
}
