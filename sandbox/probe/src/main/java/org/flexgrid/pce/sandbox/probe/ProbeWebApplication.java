package org.flexgrid.pce.sandbox.probe;

import java.util.Set;
import org.onlab.rest.AbstractWebApplication;

/** The probe's routes, behind ONOS's login. */
public final class ProbeWebApplication extends AbstractWebApplication {
    @Override
    public Set<Class<?>> getClasses() {
        return getClasses(ProbeResource.class);
    }
}
