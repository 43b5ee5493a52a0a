package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.flexgrid.pce.app.event.ConnectionEvent;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.ServedDemand;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.LinkKey;
import org.onosproject.net.intent.Key;

/** A provisioned demand, as the store keeps it. Immutable. Once it is on its way out, only its removal can change. */
public final class Connection {
    private final Request request;
    private final Owner owner;
    private final Optional<String> plan;
    private final Instant created;
    private final Placement placement;
    private final Status status;
    private final Optional<FailedMove> failedMove;
    private final Removal removal;
    private final History history;
    private final boolean isRecovered;

    /** Whether it is on its way out. It keeps its spectrum until its rules are gone. */
    public enum Removal {
        NONE,
        /** We withdraw and purge the intent. */
        WITH_INTENT,
        /** The intent's owner has withdrawn or changed it, and may submit it again. */
        LEAVING_INTENT
    }

    /** A new connection with no circuit. */
    public Connection(Request request, Owner owner, Optional<String> plan, Instant created) {
        this.request = request;
        this.owner = owner;
        this.plan = plan;
        this.created = created;
        this.placement = Placement.NOWHERE;
        this.status = Status.PENDING;
        this.failedMove = Optional.empty();
        this.removal = Removal.NONE;
        this.history = History.EMPTY.with(ConnectionEvent.Type.CREATED, request.demand() + ".");
        this.isRecovered = false;
    }

    Connection(
            Connection origin,
            Placement placement,
            Status status,
            Optional<FailedMove> failedMove,
            Removal removal,
            History history) {
        this(origin, placement, status, failedMove, removal, history, origin.isRecovered);
    }

    private Connection(
            Connection origin,
            Placement placement,
            Status status,
            Optional<FailedMove> failedMove,
            Removal removal,
            History history,
            boolean isRecovered) {
        this.isRecovered = isRecovered;
        this.request = origin.request;
        this.owner = origin.owner;
        this.plan = origin.plan;
        this.created = origin.created;
        this.placement = placement;
        this.status = status;
        this.failedMove = failedMove;
        this.removal = removal;
        this.history = history;
    }

    Connection with(Placement other) {
        return isRemoving() ? this : new Connection(this, other, status, failedMove, removal, history);
    }

    Connection noting(ConnectionEvent.Type event, String message, Optional<FailedMove> last) {
        return isRemoving()
                ? this
                : new Connection(this, placement, status, last, removal, history.with(event, message));
    }

    public Connection with(Status other) {
        if (isRemoving() || other.equals(status)) {
            return this;
        }
        Connection changed = new Connection(this, placement, other, failedMove, removal, history);
        return other.state() == State.PENDING
                ? changed
                : changed.noting(
                        ConnectionEvent.Type.valueOf(other.state().name()),
                        other.cause().map(Cause::message).orElse(""),
                        other.state() == State.UP ? Optional.empty() : failedMove);
    }

    /** For one that has carried no light yet. */
    public Connection placed(List<Circuit> chosen) {
        return with(Placement.at(chosen)).with(Status.PENDING);
    }

    /** Down, with no claim on the network. */
    public Connection unplaced(Cause why) {
        return with(Placement.NOWHERE).with(Status.down(why));
    }

    /** Down and on its way out. One that failed keeps that cause. */
    public Connection removing(Removal how) {
        return isRemoving()
                ? new Connection(
                        this, placement, status, failedMove, removal == Removal.WITH_INTENT ? removal : how, history)
                : leaving(new Cause("REMOVING", id() + " is being removed."), how);
    }

    /** A set-up that is being undone. */
    public Connection failed(Cause why) {
        return isRemoving() ? this : leaving(why, Removal.WITH_INTENT);
    }

    private Connection leaving(Cause why, Removal how) {
        return new Connection(
                this,
                placement,
                Status.down(why),
                Optional.empty(),
                how,
                history.with(ConnectionEvent.Type.REMOVING, why.message()));
    }

    Connection asking(Request other) {
        return isRemoving()
                ? this
                : new Connection(
                        new Connection(other, owner, plan, created),
                        placement,
                        status,
                        failedMove,
                        removal,
                        history,
                        isRecovered);
    }

    /** Makes the change, and puts the user's name on all that it adds to the history. */
    public Connection by(String user, UnaryOperator<Connection> change) {
        return change.apply(this).naming(user, history.count());
    }

    /** For a new one. */
    public Connection orderedBy(String user) {
        return naming(user, 0);
    }

    private Connection naming(String user, long earlierCount) {
        return user.isEmpty() || history.count() == earlierCount
                ? this
                : new Connection(this, placement, status, failedMove, removal, history.by(user, earlierCount));
    }

    /** No new route was found. The same reason again is not worth a write. */
    public Connection notRestored(Cause why) {
        boolean known = failedMove
                .filter(last -> last.cause().reason().equals(why.reason()))
                .isPresent();
        return known || status.state() == State.UP
                ? this
                : noting(ConnectionEvent.Type.NOT_RESTORED, why.message(), Optional.of(new FailedMove(why, List.of())));
    }

    /** See {@link Circuit#modeNotes}. */
    public Connection withModeNotes(Circuit circuit, Map<ConnectPoint, String> notes) {
        return with(placement.noting(circuit, notes));
    }

    /** The ingress and the egress of each of its routes, without the ports of regenerators. */
    public List<ConnectPoint> endPorts() {
        List<Circuit> all = circuits();
        String source = all.get(0).lightpath().source();
        String target = all.get(all.size() - 1).lightpath().target();
        return all.stream()
                .flatMap(circuit -> Stream.concat(
                        Stream.of(circuit.ingress())
                                .filter(port -> circuit.lightpath().source().equals(source)),
                        Stream.of(circuit.egress())
                                .filter(port -> circuit.lightpath().target().equals(target))))
                .collect(toList());
    }

    /** These leftovers are no longer reserved. */
    public Connection without(List<Circuit> released) {
        return with(placement.without(released));
    }

    /** See {@link #isRecovered}. */
    public Connection recovered(boolean is) {
        return new Connection(this, placement, status, failedMove, removal, history, is);
    }

    /** Whether it came from a journal or a backup, and ONOS has yet to be seen with its reservations and its rules. */
    public boolean isRecovered() {
        return isRecovered;
    }

    public String id() {
        return request.demand().id();
    }

    public Request request() {
        return request;
    }

    public Owner owner() {
        return owner;
    }

    public Key key() {
        return owner.key();
    }

    /** The id of the plan that made it. */
    public Optional<String> plan() {
        return plan;
    }

    public Instant created() {
        return created;
    }

    public Placement placement() {
        return placement;
    }

    /** See {@link Placement#circuits}. */
    public List<Circuit> circuits() {
        return placement.circuits();
    }

    public Status status() {
        return status;
    }

    public State state() {
        return status.state();
    }

    public Optional<FailedMove> failedMove() {
        return failedMove;
    }

    public History history() {
        return history;
    }

    public Removal removal() {
        return removal;
    }

    public boolean isRemoving() {
        return removal != Removal.NONE;
    }

    /** The circuits whose rules should be on the devices now. */
    public List<Circuit> wanted() {
        return isRemoving() ? List.of() : placement.lit();
    }

    /** Whether it is neither coming, going nor moving. */
    public boolean isAtRest() {
        return !isRemoving() && state() != State.PENDING && placement.move().isEmpty();
    }

    /** The share of its demand, from 0 to 1, that arrives without the circuits of these indices. */
    public double survivingShare(List<Integer> dark) {
        List<Lightpath> lightpaths = Circuit.lightpaths(circuits());
        return new ServedDemand(request.demand(), lightpaths)
                .survivingShare(lightpath -> dark.contains(lightpaths.indexOf(lightpath)));
    }

    public ConnectionIdentity identity() {
        return new ConnectionIdentity(id(), created);
    }

    /** What the connections claim. */
    public static List<Circuit> claims(Collection<Connection> connections) {
        return connections.stream()
                .flatMap(connection -> connection.placement().claims().stream())
                .collect(toList());
    }

    /** Whether both are states of one connection, and not of two that had the same id in turn. */
    public boolean isSameAs(Connection other) {
        return id().equals(other.id()) && created.equals(other.created);
    }

    /** What it claims, or nothing where there is none. */
    public static List<Circuit> claimsOf(Optional<Connection> connection) {
        return connection.map(present -> present.placement().claims()).orElse(List.of());
    }

    /** Gives each link on which it was last up, and when that was. */
    public void forEachLinkLastLit(BiConsumer<LinkKey, Instant> action) {
        history()
                .lastUp()
                .ifPresent(time -> placement().from().stream()
                        .flatMap(circuit -> circuit.portPaths().links().stream())
                        .forEach(link -> action.accept(link, time)));
    }
}
