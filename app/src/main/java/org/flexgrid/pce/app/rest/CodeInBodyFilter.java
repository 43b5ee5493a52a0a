package org.flexgrid.pce.app.rest;

import javax.ws.rs.container.ContainerRequestContext;
import javax.ws.rs.container.ContainerResponseContext;
import javax.ws.rs.container.ContainerResponseFilter;

/** A browser logs every refusal as an error. With "Prefer: code-in-body" one comes as 200, and only its "code" tells. */
public final class CodeInBodyFilter implements ContainerResponseFilter {
    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        if ("code-in-body".equals(request.getHeaderString("Prefer"))
                && response.getStatus() >= 400
                && response.hasEntity()) {
            response.setStatus(200);
        }
    }
}
