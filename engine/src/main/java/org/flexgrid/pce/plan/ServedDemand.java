package org.flexgrid.pce.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.transmission.Profile;

/** A demand with its lightpaths: what they carry together, and what is left when some are lost. */
public final class ServedDemand {
    private final Demand demand;
    private final List<Lightpath> lightpaths;

    public ServedDemand(Demand demand, List<Lightpath> lightpaths) {
        this.demand = demand;
        this.lightpaths = List.copyOf(lightpaths);
    }

    /** The demands that have lightpaths, in their order. */
    public static List<ServedDemand> all(List<Demand> demands, List<Lightpath> lightpaths) {
        Map<String, List<Lightpath>> byId = lightpaths.stream().collect(groupingBy(Lightpath::demand));
        return demands.stream()
                .filter(demand -> byId.containsKey(demand.id()))
                .map(demand -> new ServedDemand(demand, requireNonNull(byId.get(demand.id()))))
                .collect(toList());
    }

    /** Groups lightpaths into chains. Within a demand, one that starts where another ends continues it, through a regenerator. */
    public static List<List<Lightpath>> chains(List<Lightpath> lightpaths) {
        List<List<Lightpath>> chains = new ArrayList<>();
        for (List<Lightpath> left : lightpaths.stream()
                .collect(groupingBy(Lightpath::demand, LinkedHashMap::new, toCollection(ArrayList::new)))
                .values()) {
            while (!left.isEmpty()) {
                Optional<Lightpath> next = left.stream()
                        .filter(path ->
                                left.stream().noneMatch(other -> other.target().equals(path.source())))
                        .findFirst()
                        .or(() -> Optional.of(left.get(0)));
                List<Lightpath> chain = new ArrayList<>();
                while (next.isPresent()) {
                    Lightpath last = next.get();
                    chain.add(last);
                    left.remove(last);
                    next = left.stream()
                            .filter(path -> path.source().equals(last.target())
                                    && !path.target().equals(chain.get(0).source()))
                            .findFirst();
                }
                chains.add(chain);
            }
        }
        return chains;
    }

    public Demand demand() {
        return demand;
    }

    public List<Lightpath> lightpaths() {
        return lightpaths;
    }

    /** The most that one of its lightpaths has; empty where they have no mode. */
    public OptionalInt carriers(Profile profile) {
        return lightpaths.stream()
                .flatMapToInt(lightpath -> lightpath.describedBy(profile).carriers().stream())
                .max();
    }

    /** The demand, held to no more {@link #carriers} than it has. */
    public Demand onItsCarriers(Profile profile) {
        OptionalInt carriers = carriers(profile);
        return carriers.isEmpty()
                        || profile.modes().stream()
                                .allMatch(mode -> mode.carriersFor(demand.amount()) <= carriers.getAsInt())
                ? demand
                : demand.with(demand.constraints().withAtMost(carriers.getAsInt()));
    }

    public List<List<Lightpath>> chains() {
        return chains(lightpaths);
    }

    /** What the chains with no lost lightpath carry, in the unit of {@link Demand#amount}. */
    public double carried(Predicate<Lightpath> lost) {
        return chains().stream()
                .filter(chain -> chain.stream().noneMatch(lost))
                .mapToDouble(
                        chain -> chain.stream().mapToDouble(this::amount).min().orElseThrow())
                .sum();
    }

    /** The share of the demand, from 0 to 1, that still arrives. */
    public double survivingShare(Predicate<Lightpath> lost) {
        double share = carried(lost) / demand.amount();
        return share > 1 - 1e-9 ? 1 : share;
    }

    /** In the unit of {@link Demand#amount}. */
    public double amount(Lightpath lightpath) {
        return demand.slots().isPresent() ? lightpath.slots() : lightpath.gbps().orElse(demand.amount());
    }

    /** The lightpaths that have the demand's ends and direction, and together its size; empty where they fall short. */
    Optional<List<Lightpath>> serving() {
        List<List<Lightpath>> fitting = chains().stream()
                .filter(chain -> chain.get(0).source().equals(demand.source())
                        && chain.get(chain.size() - 1).target().equals(demand.target()))
                .filter(chain -> chain.stream()
                        .allMatch(path ->
                                path.direction() == demand.direction() && (demand.isProtected() || hasWholeSize(path))))
                .limit(demand.isProtected() ? Long.MAX_VALUE : 1)
                .collect(toList());
        return Optional.of(fitting.stream().flatMap(List::stream).collect(toList()))
                .filter(all -> fitting.size() >= demand.protection().routes()
                        && new ServedDemand(demand, all).carried(path -> false)
                                >= (1 + demand.protection().alpha()) * demand.amount() - 1e-6);
    }

    private boolean hasWholeSize(Lightpath lightpath) {
        return demand.slots().isPresent()
                ? demand.slots().getAsInt() == lightpath.slots()
                : demand.gbps().equals(lightpath.gbps());
    }
}
