package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.MonitoringService;
import org.flexgrid.pce.format.Json;

@Service
@Command(scope = "onos", name = "flexgrid-metrics", description = "Prints the metrics that Prometheus gets")
public final class MetricsCommand extends FlexgridCommand {
    @Override
    Answer run(FlexgridService service) {
        // Prometheus's format escapes line feeds, but not what would drive a terminal.
        List<String> lines = Splitter.on('\n')
                .omitEmptyStrings()
                .splitToList(get(MonitoringService.class).metrics());
        return new Answer(
                () -> Json.object().set("metrics", Json.strings(lines)),
                () -> lines.stream().map(Words::printable).collect(joining("\n")));
    }
}
