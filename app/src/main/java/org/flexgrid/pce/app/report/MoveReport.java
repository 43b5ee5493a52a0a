package org.flexgrid.pce.app.report;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.connection.RequestFormat;
import org.flexgrid.pce.app.connection.Switchover;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.placement.MovePlan;
import org.onosproject.net.ConnectPoint;

/** What a change, a drain or a revert does to one connection, or would do. */
public final class MoveReport {
    private final MovePlan plan;
    private final List<LightpathReport> from;
    private final List<LightpathReport> to;

    public MoveReport(MovePlan plan, Snapshot snapshot) {
        this.plan = plan;
        this.from = LightpathReport.of(plan.connection().circuits(), snapshot);
        this.to = LightpathReport.of(plan.to(), snapshot);
    }

    public String connection() {
        return plan.connection().id();
    }

    /** What it asks for afterwards. */
    public Request request() {
        return plan.request();
    }

    /** A phrase for each key that changes. */
    public List<String> changes() {
        return RequestFormat.differences(plan.connection().request(), plan.request());
    }

    public List<LightpathReport> from() {
        return from;
    }

    public List<LightpathReport> to() {
        return to;
    }

    public boolean changesLight() {
        return new Switchover(plan.connection().circuits(), plan.to()).changesLight();
    }

    public boolean interruptsTraffic() {
        return plan.interruptsTraffic();
    }

    /** Whether a lightpath that it has would end on other add/drop ports. */
    public boolean changesPorts() {
        Set<ConnectPoint> before = starts(plan.connection().circuits());
        Set<ConnectPoint> after = starts(plan.to());
        return !before.containsAll(after) && !after.containsAll(before);
    }

    private static Set<ConnectPoint> starts(List<Circuit> circuits) {
        return Circuit.chains(circuits).stream()
                .map(chain -> chain.get(0).ingress())
                .collect(toSet());
    }
}
