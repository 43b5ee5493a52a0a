package org.flexgrid.pce.tapi.order;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.json.DemandRequests;
import org.flexgrid.pce.app.json.RequestPatch;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.OperationsService;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.tapi.context.Domain;
import org.flexgrid.pce.tapi.context.Places;
import org.flexgrid.pce.tapi.context.ServiceConfiguration;
import org.flexgrid.pce.tapi.context.Tapi;
import org.flexgrid.pce.tapi.restconf.Bodies;
import org.flexgrid.pce.tapi.restconf.RestconfException;
import org.flexgrid.pce.tapi.restconf.RestconfException.Tag;

/** Creates, changes and deletes services. Each is an ordinary connection whose id is its UUID, and no other connection is touched. */
public final class Orders {
    private final FlexgridService service;
    private final OperationsService operations;
    private final String user;

    public Orders(FlexgridService service, OperationsService operations, String user) {
        this.service = service;
        this.operations = operations;
        this.user = user;
    }

    /** Returns its UUID once its light is confirmed. */
    public String create(Element entry) throws InterruptedException {
        String uuid = entry.get("uuid").name();
        Domain domain = domain();
        if (find(uuid).isPresent()) {
            throw exists(uuid);
        }
        ServiceOrder order = new ServiceOrder(ServiceOrder.unwrapped(entry), domain, domain.places());
        Request request = DemandRequests.read(order.demand(), domain.snapshot().topology());
        if (!service.add(named(routed(request, order, List.of(), domain), order), user)
                .isNew()) {
            throw exists(uuid);
        }
        return uuid;
    }

    /** Gives true where the service was new. */
    public boolean replace(String uuid, Element entry) throws InterruptedException {
        requireSame(uuid, entry.get("uuid"));
        Optional<Connection> present = findService(uuid);
        if (present.isEmpty()) {
            create(entry);
        } else {
            change(present.get(), current -> ServiceOrder.unwrapped(entry));
        }
        return present.isEmpty();
    }

    public void merge(String uuid, Element patch) throws InterruptedException {
        patch.find("uuid").ifPresent(given -> requireSame(uuid, given));
        change(require(uuid), current -> Bodies.merge(current, ServiceOrder.unwrapped(patch)));
    }

    /** Gives false while a device has yet to drop its rules. */
    public boolean delete(String uuid) throws InterruptedException {
        return service.remove(List.of(require(uuid).id()), user).isEmpty();
    }

    private void change(Connection connection, UnaryOperator<Element> edit) throws InterruptedException {
        Domain domain = domain();
        operations.change(
                connection.id(),
                before -> {
                    if (!Tapi.isService(before)) {
                        throw missing(connection.id());
                    }
                    Places places = domain.places().with(before);
                    Element current = Bodies.unqualified(JsonReader.read(Source.of(
                            "the service",
                            ServiceConfiguration.of(before, domain).toString())));
                    ServiceOrder old = new ServiceOrder(current.as("connectivity-service"), domain, places);
                    ServiceOrder order = new ServiceOrder(edit.apply(old.entry), domain, places);
                    Element changes = order.changesFrom(old);
                    // The ends are checked before any route is looked for.
                    Request same = named(before, order);
                    return order.includesTheSameAs(old)
                            ? patched(same, changes, domain)
                            : routed(
                                    patched(same, changes.with(changes.value("include", "")), domain),
                                    order,
                                    connection.circuits(),
                                    domain);
                },
                user);
    }

    private static Request routed(Request request, ServiceOrder order, List<Circuit> lit, Domain domain) {
        return order.included.isEmpty()
                ? request
                : patched(request, new Waypoints(order).keys(request.demand(), lit, domain.snapshot()), domain);
    }

    private static Request patched(Request request, Element keys, Domain domain) {
        return new RequestPatch(keys, domain.snapshot().topology().directory()).apply(request);
    }

    private static Request named(Request request, ServiceOrder order) {
        return request.with(order.labels, request.isRevertive()).with(Optional.of(order.origin(request)));
    }

    private Domain domain() throws InterruptedException {
        service.currentSnapshot();
        return new Domain(service.domain());
    }

    private Optional<Connection> find(String id) {
        try {
            return Optional.of(service.connection(id).connection())
                    .filter(found -> found.id().equals(id));
        } catch (RefusedException e) {
            if (e.kind() != RefusedException.Kind.NOT_FOUND) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private Optional<Connection> findService(String uuid) {
        return find(uuid).filter(connection -> Tapi.isService(connection.request()));
    }

    private Connection require(String uuid) {
        return findService(uuid).orElseThrow(() -> missing(uuid));
    }

    private static void requireSame(String uuid, Element given) {
        if (!given.name().equals(uuid)) {
            throw given.invalid("that of the path, " + Words.quote(uuid));
        }
    }

    private static RestconfException missing(String uuid) {
        return new RestconfException(Tag.NOT_FOUND, "There is no connectivity-service " + Words.quote(uuid) + ".");
    }

    private static RestconfException exists(String uuid) {
        return new RestconfException(
                Tag.EXISTS, "A connection has the id " + Words.quote(uuid) + " already, and nothing was changed.");
    }
}
