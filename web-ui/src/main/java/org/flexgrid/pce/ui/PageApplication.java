package org.flexgrid.pce.ui;

import java.util.Set;

/** The page, behind ONOS's login. */
public final class PageApplication extends javax.ws.rs.core.Application {
    @Override
    public Set<Class<?>> getClasses() {
        return Set.of(PageResource.class);
    }
}
