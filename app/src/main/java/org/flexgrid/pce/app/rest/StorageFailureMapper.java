package org.flexgrid.pce.app.rest;

import javax.ws.rs.core.Response;
import javax.ws.rs.ext.ExceptionMapper;
import org.flexgrid.pce.app.durable.Storage;
import org.onosproject.store.service.StorageException;

/** Answers 503 where ONOS's storage fails in the middle of a request. */
public final class StorageFailureMapper implements ExceptionMapper<StorageException> {
    @Override
    public Response toResponse(StorageException failure) {
        return new RefusalMapper().toResponse(Storage.cutOff());
    }
}
