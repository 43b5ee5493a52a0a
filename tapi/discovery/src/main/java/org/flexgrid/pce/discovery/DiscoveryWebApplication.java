package org.flexgrid.pce.discovery;

import java.util.Set;
import org.onlab.rest.AbstractWebApplication;

/** The one route, behind ONOS's own login and roles. */
public final class DiscoveryWebApplication extends AbstractWebApplication {
    @Override
    public Set<Class<?>> getClasses() {
        return getClasses(HostMetaResource.class);
    }
}
