package org.flexgrid.pce.app.connection;

import java.time.Instant;
import java.util.Optional;
import org.onosproject.net.intent.Key;

/** A provisioned demand, as the store keeps it. Immutable. */
public final class Connection {
    private final Request request;
    private final Owner owner;
    private final Optional<String> plan;
    private final Instant created;
    private final Optional<Circuit> circuit;
    private final State state;
    private final Optional<Cause> cause;
    private final Removal removal;

    /** What the devices have made of it. */
    public enum State {
        PENDING,
        UP,
        DOWN
    }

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
        this.circuit = Optional.empty();
        this.state = State.PENDING;
        this.cause = Optional.empty();
        this.removal = Removal.NONE;
    }

    Connection(Connection origin, Optional<Circuit> circuit, State state, Optional<Cause> cause, Removal removal) {
        this.request = origin.request;
        this.owner = origin.owner;
        this.plan = origin.plan;
        this.created = origin.created;
        this.circuit = circuit;
        this.state = state;
        this.cause = cause;
        this.removal = removal;
    }

    public Connection placed(Circuit chosen) {
        return new Connection(this, Optional.of(chosen), State.PENDING, Optional.empty(), removal);
    }

    /** Down, with no claim on the network. */
    public Connection unplaced(Cause why) {
        return new Connection(this, Optional.empty(), State.DOWN, Optional.of(why), removal);
    }

    public Connection up() {
        return new Connection(this, circuit, State.UP, Optional.empty(), removal);
    }

    public Connection down(Cause why) {
        return new Connection(this, circuit, State.DOWN, Optional.of(why), removal);
    }

    /** Down and on its way out. One that failed keeps that cause. */
    public Connection removing(Removal how) {
        return isRemoving()
                ? new Connection(this, circuit, state, cause, removal == Removal.WITH_INTENT ? removal : how)
                : new Connection(
                        this,
                        circuit,
                        State.DOWN,
                        Optional.of(new Cause("REMOVING", id() + " is being removed.")),
                        how);
    }

    /** A set-up that is being undone. */
    public Connection failed(Cause why) {
        return isRemoving() ? this : new Connection(this, circuit, State.DOWN, Optional.of(why), Removal.WITH_INTENT);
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

    /** Empty for an intent that is blocked, or not yet compiled. */
    public Optional<Circuit> circuit() {
        return circuit;
    }

    public State state() {
        return state;
    }

    public Optional<Cause> cause() {
        return cause;
    }

    public Removal removal() {
        return removal;
    }

    public boolean isRemoving() {
        return removal != Removal.NONE;
    }

    /** Whether both are states of one connection, and not of two that had the same id in turn. */
    public boolean isSameAs(Connection other) {
        return id().equals(other.id()) && created.equals(other.created);
    }
}
