package org.flexgrid.netconf.rest;

import java.util.Set;
import org.onlab.rest.AbstractWebApplication;

/** The application's route, with ONOS's own login and error handling. */
public final class NetconfWebApplication extends AbstractWebApplication {
    @Override
    public Set<Class<?>> getClasses() {
        return getClasses(DevicesResource.class);
    }
}
