package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.toList;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.report.QuarantinedLight;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.RecoveryService;
import org.onosproject.cli.AbstractShellCommand;

/** Completes the ids in the quarantine. */
@Service
public final class QuarantineCompleter extends ListCompleter {
    @Override
    List<String> ids(FlexgridService service) {
        return AbstractShellCommand.get(RecoveryService.class).quarantine().stream()
                .map(QuarantinedLight::id)
                .collect(toList());
    }
}
