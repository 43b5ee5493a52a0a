package org.flexgrid.pce.app;

import java.util.List;
import java.util.function.UnaryOperator;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Drain;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.placement.ImpactForecast;
import org.flexgrid.pce.app.placement.MovePlan;
import org.flexgrid.pce.app.provision.Changer;
import org.flexgrid.pce.app.provision.Drainer;
import org.flexgrid.pce.app.report.DrainReport;
import org.flexgrid.pce.app.report.MoveReport;
import org.flexgrid.pce.app.service.OperationsService;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.restoration.Failure;
import org.flexgrid.pce.restoration.Impact;

/** Answers for changes, drains, reverts and the impact of failures. */
final class OperationsManager implements OperationsService {
    private final Inventory inventory;
    private final ConnectionStore store;
    private final Changer changer;
    private final Drainer drainer;

    OperationsManager(Inventory inventory, ConnectionStore store, Changer changer, Drainer drainer) {
        this.inventory = inventory;
        this.store = store;
        this.changer = changer;
        this.drainer = drainer;
    }

    private Connection find(String id) {
        store.storage().requireAnswer();
        return FlexgridManager.find(store, id);
    }

    private MoveReport report(MovePlan plan) {
        return new MoveReport(plan, inventory.snapshot());
    }

    private <T> T acknowledged(T outcome) {
        store.events().record();
        store.storage().requireDurable();
        return outcome;
    }

    @Override
    public MoveReport previewChange(String id, UnaryOperator<Request> edit) throws InterruptedException {
        return report(changer.planChange(find(id), edit));
    }

    @Override
    public MoveReport change(String id, UnaryOperator<Request> edit, String user) throws InterruptedException {
        store.storage().requireWritable();
        return acknowledged(report(changer.change(find(id), edit, user)));
    }

    @Override
    public MoveReport previewRevert(String id) throws InterruptedException {
        return report(changer.planRevert(find(id)));
    }

    @Override
    public MoveReport revert(String id, String user) throws InterruptedException {
        store.storage().requireWritable();
        return acknowledged(report(changer.revert(find(id), user)));
    }

    @Override
    public DrainReport previewDrain(Drain.Kind kind, String name) throws InterruptedException {
        store.storage().requireReadable();
        return drainer.preview(Drain.of(kind, name, inventory.current().topology()));
    }

    @Override
    public DrainReport drain(Drain.Kind kind, String name, String user) throws InterruptedException {
        store.storage().requireWritable();
        return acknowledged(
                drainer.drain(Drain.of(kind, name, inventory.current().topology()), user));
    }

    @Override
    public boolean endDrain(Drain.Kind kind, String name, String user) throws InterruptedException {
        store.storage().requireWritable();
        return acknowledged(drainer.end(kind, name, user));
    }

    @Override
    public Impact impact(List<String> links, List<String> nodes, List<String> riskGroups) throws InterruptedException {
        store.storage().requireReadable();
        Snapshot snapshot = inventory.current();
        Failure failure = Failure.named(
                links,
                nodes,
                riskGroups,
                snapshot.topology().directory(),
                snapshot.topology().network());
        if (failure.isEmpty()) {
            throw new InputException("name at least one link, node or srlg that is to fail.");
        }
        return ImpactForecast.of(failure, snapshot, store.all());
    }
}
