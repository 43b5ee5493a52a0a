package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.toList;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.json.ConnectionJson;
import org.flexgrid.pce.app.json.DemandRequests;
import org.flexgrid.pce.app.report.LightpathReport;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.format.plan.PlanText;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-path",
        description = "Shows the lightpaths that a demand would get, and reserves nothing")
public final class PathCommand extends DemandCommand {
    @Override
    Answer run(FlexgridService service) {
        Request request = DemandRequests.forPath(service, demand(service));
        List<LightpathReport> lightpaths = service.path(request);
        return new Answer(
                () -> ConnectionJson.path(request.demand(), lightpaths),
                () -> PlanText.table(
                        lightpaths.stream().map(LightpathReport::lightpath).collect(toList())));
    }
}
