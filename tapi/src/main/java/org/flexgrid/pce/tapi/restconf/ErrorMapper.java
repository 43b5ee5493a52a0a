package org.flexgrid.pce.tapi.restconf;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.ws.rs.WebApplicationException;
import javax.ws.rs.core.Response;
import javax.ws.rs.ext.ExceptionMapper;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.durable.Storage;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.tapi.restconf.RestconfException.Tag;
import org.onosproject.store.service.StorageException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers every failure in RFC 8040's form. The reason of a refusal, such as NO_SPECTRUM, is its error-app-tag. */
public final class ErrorMapper implements ExceptionMapper<Exception> {
    private static final Logger LOG = LoggerFactory.getLogger(ErrorMapper.class);

    private static final Map<RefusedException.Kind, Tag> REFUSALS = Map.of(
            RefusedException.Kind.NOT_FOUND, Tag.NOT_FOUND,
            RefusedException.Kind.CONFLICT, Tag.CONFLICT,
            RefusedException.Kind.DEVICES, Tag.FAILED,
            RefusedException.Kind.UNAVAILABLE, Tag.UNAVAILABLE);

    private static final Map<Integer, Tag> STATUSES = Map.of(
            403, Tag.DENIED, 404, Tag.NOT_FOUND, 405, Tag.NOT_ALLOWED, 406, Tag.NOT_ACCEPTABLE, 415, Tag.MEDIA_TYPE);

    @Override
    public Response toResponse(Exception failure) {
        if (failure instanceof StorageException) {
            return toResponse(Storage.cutOff());
        }
        if (failure instanceof RestconfException) {
            return answer((RestconfException) failure).build();
        }
        if (failure instanceof RefusedException) {
            RefusedException refusal = (RefusedException) failure;
            return answer(
                            requireNonNull(REFUSALS.get(refusal.kind())),
                            refusal.getMessage(),
                            Optional.of(refusal.reason()))
                    .build();
        }
        return answer(translated(failure)).build();
    }

    private static RestconfException translated(Exception failure) {
        if (failure instanceof InputException) {
            return new RestconfException(Tag.INVALID, ((InputException) failure).getMessage());
        }
        if (failure instanceof WebApplicationException) {
            Tag tag = STATUSES.getOrDefault(
                    ((WebApplicationException) failure).getResponse().getStatus(), Tag.MALFORMED);
            return new RestconfException(
                    tag,
                    Objects.toString(failure.getMessage())
                            + (tag == Tag.NOT_ACCEPTABLE ? ". Ask for " + Replies.YANG_JSON + "." : ""));
        }
        LOG.error("A request of T-API failed.", failure);
        return new RestconfException(Tag.FAILED, "The request failed. ONOS's log has the cause.");
    }

    public static Response.ResponseBuilder answer(RestconfException error) {
        return answer(error.tag(), error.getMessage(), Optional.empty());
    }

    private static Response.ResponseBuilder answer(Tag tag, String message, Optional<String> reason) {
        ObjectNode errors = Json.object();
        ObjectNode error =
                errors.putArray("error").addObject().put("error-type", tag.type).put("error-tag", tag.label);
        reason.ifPresent(word -> error.put("error-app-tag", word));
        error.put("error-message", message);
        return Replies.of(tag.status, "ietf-restconf:errors", errors, Selection.ALL)
                .type(Replies.YANG_JSON);
    }
}
