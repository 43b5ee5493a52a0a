package org.flexgrid.pce.tapi;

import java.util.Set;
import javax.ws.rs.core.Application;
import org.flexgrid.pce.app.rest.CompressionFilter;
import org.flexgrid.pce.app.rest.SameOriginFilter;
import org.flexgrid.pce.tapi.restconf.ErrorMapper;
import org.onlab.rest.AuthorizationFilter;

/** T-API's routes, behind ONOS's own login and roles. ONOS's base class is left out, since it would answer errors in ONOS's form. */
public final class TapiWebApplication extends Application {
    @Override
    public Set<Class<?>> getClasses() {
        return Set.of(
                RestconfResource.class,
                AuthorizationFilter.class,
                SameOriginFilter.class,
                CompressionFilter.class,
                ErrorMapper.class);
    }
}
