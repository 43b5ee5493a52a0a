package org.flexgrid.pce.cli;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.OperationsService;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-revert",
        description = "Takes a connection back to the route that it had before a restoration or a drain")
public final class RevertCommand extends FlexgridCommand {
    @Argument(name = "id", required = true, description = "A connection's id")
    @Completion(ConnectionCompleter.class)
    private String id;

    @Option(name = "--preview", description = "Only tell what would change, and whether traffic would be interrupted")
    private boolean preview;

    @Override
    Answer run(FlexgridService service) throws InterruptedException {
        String meant = new ConnectionCompleter().meant(id, service);
        OperationsService operations = get(OperationsService.class);
        return MoveText.answer(
                preview ? operations.previewRevert(meant) : operations.revert(meant, user()), !preview, service);
    }
}
