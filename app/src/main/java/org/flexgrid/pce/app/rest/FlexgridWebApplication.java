package org.flexgrid.pce.app.rest;

import java.util.Set;
import org.onlab.rest.AbstractWebApplication;

/** Our routes, behind ONOS's own login and roles. */
public final class FlexgridWebApplication extends AbstractWebApplication {
    @Override
    public Set<Class<?>> getClasses() {
        return getClasses(
                FlexgridResource.class,
                RecoveryResource.class,
                OperationsResource.class,
                MonitoringResource.class,
                QueryFilter.class,
                CompressionFilter.class,
                RefusalMapper.class,
                StorageFailureMapper.class,
                SameOriginFilter.class,
                CodeInBodyFilter.class);
    }
}
