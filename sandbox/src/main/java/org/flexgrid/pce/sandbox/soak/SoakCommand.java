package org.flexgrid.pce.sandbox.soak;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.sandbox.Sandbox;
import org.flexgrid.pce.sandbox.Scenario;
import org.flexgrid.pce.sandbox.Shape;
import org.flexgrid.pce.sandbox.ShapeOptions;
import org.flexgrid.pce.sandbox.assembly.Ports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "soak",
        description =
                "On a sandbox of its own, add, remove, cut, lose contact, repair, restart, upgrade and kill -9 at random, and check that nothing is lost or interrupted.")
public final class SoakCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--operations", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int operations = 2000;

    @Option(names = "--kills", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int kills = 20;

    @Option(names = "--restarts", paramLabel = "N", description = "Orderly ones. Default: one for each 400 operations.")
    private Optional<Integer> restarts = Optional.empty();

    @Option(names = "--upgrades", paramLabel = "N", description = "Default: one for each 200 operations.")
    private Optional<Integer> upgrades = Optional.empty();

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "How often a controller of a cluster is cut off. Default: ${DEFAULT-VALUE}.")
    private int partitions;

    @Mixin
    private ShapeOptions shapeOptions;

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (kills < 0 || operations < Math.max(1, kills)) {
            throw new InputException("--operations is " + operations + " and --kills " + kills
                    + "; use at least 1 operation, and from 0 kills to one for each.");
        }
        Upheavals upheavals = new Upheavals(
                kills,
                atMostOneEach("--restarts", restarts.orElse(operations / 400)),
                atMostOneEach("--upgrades", upgrades.orElse(operations / 200)),
                atMostOneEach("--partitions", partitions));
        Shape shape = shapeOptions.changing(Shape.SINGLE);
        if (partitions > 0 && shape.controllers() < 2) {
            throw new InputException("--partitions needs a cluster, as with --nodes 3.");
        }
        PrintWriter progress = spec.commandLine().getErr();
        Sandbox.temporarily(
                progress,
                sandbox -> {
                    sandbox.preferQuickBoots();
                    sandbox.start(
                            Ports.anyFree(),
                            new Shape(shape.controllers(), shape.storageNodes(), shape.stockStorage(), partitions > 0),
                            Scenario.UNCHANGED);
                },
                sandbox -> spec.commandLine()
                        .getOut()
                        .println(new Soak(sandbox, seed, progress).run(operations, upheavals)));
        return Commands.DONE;
    }

    private int atMostOneEach(String option, int count) {
        if (count < 0 || count > operations) {
            throw new InputException(
                    option + " is " + count + "; it must be from 0 to the number of operations, " + operations + ".");
        }
        return count;
    }
}
