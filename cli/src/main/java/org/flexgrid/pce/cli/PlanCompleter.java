package org.flexgrid.pce.cli;

import com.fasterxml.jackson.databind.JsonNode;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.api.FlexgridService;
import org.flexgrid.pce.format.Json;

/** Completes the ids of plans. */
@Service
public final class PlanCompleter extends ListCompleter {
    @Override
    JsonNode listed(FlexgridService service) {
        try {
            return service.plans().path("plans");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Json.object();
        }
    }
}
