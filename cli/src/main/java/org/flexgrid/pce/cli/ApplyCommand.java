package org.flexgrid.pce.cli;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.json.ConnectionJson;
import org.flexgrid.pce.app.report.ConnectionReport;
import org.flexgrid.pce.app.service.FlexgridService;

@Service
@Command(scope = "onos", name = "flexgrid-apply", description = "Provisions all of a plan, or none of it")
public final class ApplyCommand extends FlexgridCommand {
    @Argument(name = "plan", required = true, description = "The id that flexgrid-plan gave")
    @Completion(PlanCompleter.class)
    private String plan;

    @Override
    Answer run(FlexgridService service) throws InterruptedException {
        List<ConnectionReport> made = service.apply(plan, user());
        return new Answer(
                () -> ConnectionJson.applied(plan, made),
                () -> ConnectionsCommand.table(made) + "\nProvisioned " + Words.count(made.size(), "connection") + ".");
    }
}
