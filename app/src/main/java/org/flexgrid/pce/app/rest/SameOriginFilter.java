package org.flexgrid.pce.app.rest;

import java.util.Set;
import javax.ws.rs.ForbiddenException;
import javax.ws.rs.HttpMethod;
import javax.ws.rs.container.ContainerRequestContext;
import javax.ws.rs.container.ContainerRequestFilter;

/** A browser adds its stored login to requests from any site, so those that change something must come from ours. */
public final class SameOriginFilter implements ContainerRequestFilter {
    @Override
    public void filter(ContainerRequestContext request) {
        String site = request.getHeaderString("Sec-Fetch-Site");
        String origin = request.getHeaderString("Origin");
        // A proxy may rewrite Host, so the browser's own verdict comes first.
        boolean foreign = site != null
                ? !Set.of("same-origin", "none").contains(site)
                : origin != null && !origin.endsWith("://" + request.getHeaderString("Host"));
        if (foreign && !request.getMethod().equals(HttpMethod.GET)) {
            throw new ForbiddenException("A page from another site may not change the network.");
        }
    }
}
