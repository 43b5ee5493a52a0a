package org.flexgrid.pce.milp;

import java.util.List;
import org.flexgrid.pce.solver.ProtectionTest;
import org.flexgrid.pce.solver.SolverType;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("solvers")
class MilpProtectionTest extends ProtectionTest {
    MilpProtectionTest(String solver) {
        super(solver);
    }

    static List<String> solvers() {
        return new MilpSolvers().types().stream().map(SolverType::name).toList();
    }
}
