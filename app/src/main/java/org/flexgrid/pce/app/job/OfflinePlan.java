package org.flexgrid.pce.app.job;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.Summary;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.transmission.Profile;

/** Carries a plan that was made on files over to the live network. */
final class OfflinePlan {
    private OfflinePlan() {}

    /**
     * The same routes and frequencies, with the live network's band, link ids and lengths. Whether they are free is
     * checked when the plan is applied.
     *
     * @throws InputException where the plan would be wrong in this network even if it were empty
     */
    static Plan adapt(Plan offline, List<Demand> demands, Snapshot snapshot) {
        Network network = snapshot.topology().network();
        Profile profile = snapshot.configuration().profile();
        List<Lightpath> lightpaths = offline.lightpaths().stream()
                .map(lightpath -> onLiveLinks(lightpath.countedIn(profile.band()), network))
                .collect(toList());
        List<String> faults = new ArrayList<>(PlanChecker.faults(new Problem(network, profile, demands), lightpaths));
        Map<String, Long> mentions = Stream.concat(
                        lightpaths.stream().map(Lightpath::demand).distinct(),
                        offline.blocked().stream().map(Blocked::demand))
                .collect(groupingBy(id -> id, counting()));
        demands.stream()
                .filter(demand -> mentions.getOrDefault(demand.id(), 0L) != 1)
                .forEach(demand -> faults.add(demand.id() + ": it must be served or blocked once."));
        offline.lightpaths().stream()
                .filter(lightpath -> !offline.profile()
                        .band()
                        .channel(lightpath.firstSlot(), lightpath.slots())
                        .equals(lightpath.channel()))
                .forEach(lightpath -> faults.add(lightpath.demand() + ": its n and m do not agree with its slots."));
        if (!faults.isEmpty()) {
            throw new InputException("the plan is not valid for this network and its profile. " + faults.get(0));
        }
        // The bound was proved for the file's network, which may differ.
        return Plan.builder(offline.objective(), profile, demands)
                .madeBy(offline.solver(), offline.seed())
                .result(lightpaths, offline.blocked())
                .build(new Summary(
                        Totals.of(demands, lightpaths),
                        OptionalDouble.empty(),
                        false,
                        offline.summary().seconds()));
    }

    /** A file's link ids count only where the controller knows them too. */
    private static Lightpath onLiveLinks(Lightpath lightpath, Network network) {
        boolean idsKnown =
                lightpath.links().stream().allMatch(id -> network.link(id).isPresent());
        try {
            return lightpath.on(Route.through(
                    network, lightpath.route(), idsKnown ? lightpath.links() : List.of(), lightpath.direction()));
        } catch (InputException e) {
            throw new InputException(
                    "the plan is not valid for this network. " + lightpath.demand() + ": " + e.getMessage());
        }
    }
}
