package org.flexgrid.pce.app.rest;

import java.util.List;
import java.util.Optional;
import javax.ws.rs.container.ContainerRequestContext;
import javax.ws.rs.container.ContainerRequestFilter;
import javax.ws.rs.container.DynamicFeature;
import javax.ws.rs.container.ResourceInfo;
import javax.ws.rs.core.FeatureContext;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;

/** Refuses a query parameter that the route does not take: a misspelt "preview" would otherwise change the network. */
public final class QueryFilter implements DynamicFeature {
    @Override
    public void configure(ResourceInfo route, FeatureContext context) {
        List<String> known = Optional.ofNullable(route.getResourceMethod().getAnnotation(Query.class))
                .map(query -> List.of(query.value()))
                .orElse(List.of());
        if (!known.contains(Query.ANY)) {
            context.register(new Check(known));
        }
    }

    private static final class Check implements ContainerRequestFilter {
        private final List<String> known;

        Check(List<String> known) {
            this.known = known;
        }

        @Override
        public void filter(ContainerRequestContext request) {
            for (String key : request.getUriInfo().getQueryParameters().keySet()) {
                if (!known.contains(key)) {
                    throw new InputException("query: " + Words.quote(key) + " is not known here. This route takes "
                            + (known.isEmpty() ? "no parameters" : String.join(", ", known)) + ".");
                }
            }
        }
    }
}
