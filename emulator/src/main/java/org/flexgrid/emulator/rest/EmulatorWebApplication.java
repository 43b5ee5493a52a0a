package org.flexgrid.emulator.rest;

import java.util.Set;
import org.onlab.rest.AbstractWebApplication;

/** The emulator's routes, with ONOS's own login and error handling. */
public final class EmulatorWebApplication extends AbstractWebApplication {
    @Override
    public Set<Class<?>> getClasses() {
        return getClasses(EmulatorResource.class);
    }
}
