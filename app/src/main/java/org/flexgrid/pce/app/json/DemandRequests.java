package org.flexgrid.pce.app.json;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.connection.RequestFormat;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.demand.DemandFormat;

/** Reads demands as users write them, into requests for the service. */
public final class DemandRequests {
    private DemandRequests() {}

    /** A request that is only asked about. */
    public static Request forPath(FlexgridService service, Element entry) {
        return read(entry, "path", service.snapshot().topology());
    }

    /** One that has an id. */
    public static Request read(Element entry, OpticalTopology topology) {
        return read(entry, entry.get("id").name(), topology);
    }

    /** Provisions it, under an id that is made up where it has none. */
    public static FlexgridService.Added add(FlexgridService service, Element entry, String user)
            throws InterruptedException {
        Request request = read(entry, "new", service.currentSnapshot().topology());
        return entry.find("id").isPresent() ? service.add(request, user) : service.addWithNewId(request, user);
    }

    static List<Request> read(List<Element> entries, String idPrefix, OpticalTopology topology) {
        List<Demand> demands = DemandFormat.read(
                entries.stream().map(DemandRequests::demandOf).collect(toList()), idPrefix, topology.directory());
        return IntStream.range(0, entries.size())
                .mapToObj(i -> request(demands.get(i), entries.get(i), topology))
                .collect(toList());
    }

    private static Request read(Element entry, String defaultId, OpticalTopology topology) {
        return request(DemandFormat.read(demandOf(entry), () -> defaultId, topology.directory()), entry, topology);
    }

    private static Request request(Demand demand, Element entry, OpticalTopology topology) {
        String source = entry.get("source").name();
        String target = entry.get("target").name();
        return RequestFormat.readOwnKeys(entry, entry.locate(() -> Request.of(demand, source, target, topology)));
    }

    static Element demandOf(Element entry) {
        return entry.keeping(field -> RequestFormat.OWN_KEYS.stream().noneMatch(field.key()::equalsIgnoreCase));
    }
}
