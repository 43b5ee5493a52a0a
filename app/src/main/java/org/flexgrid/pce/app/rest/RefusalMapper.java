package org.flexgrid.pce.app.rest;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import javax.ws.rs.core.Response;
import javax.ws.rs.ext.ExceptionMapper;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.plan.PlanFormat;

/** Answers a refusal in the form of ONOS's own errors, with its reason added. */
public final class RefusalMapper implements ExceptionMapper<RefusedException> {
    private static final Map<RefusedException.Kind, Integer> STATUS = Map.of(
            RefusedException.Kind.NOT_FOUND,
            404,
            RefusedException.Kind.CONFLICT,
            409,
            RefusedException.Kind.DEVICES,
            502,
            RefusedException.Kind.UNAVAILABLE,
            503);

    @Override
    public Response toResponse(RefusedException refusal) {
        int status = requireNonNull(STATUS.get(refusal.kind()));
        return FlexgridResource.answer(
                        status,
                        Json.object()
                                .put("code", status)
                                .put("reason", refusal.reason())
                                .put("message", refusal.getMessage())
                                .setAll(refusal.blocked()
                                        .map(blocked ->
                                                PlanFormat.write(blocked).retain("where"))
                                        .orElseGet(Json::object)))
                .build();
    }
}
