package org.flexgrid.pce.cli;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.registry.Solvers;
import org.onosproject.cli.AbstractChoicesCompleter;

/** Completes the names of solvers. */
@Service
public final class SolverCompleter extends AbstractChoicesCompleter {
    @Override
    protected List<String> choices() {
        return Solvers.names();
    }
}
