package org.flexgrid.pce.sandbox.soak;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.sandbox.Sandbox;
import picocli.CommandLine.Command;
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

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (kills < 0 || operations < Math.max(1, kills)) {
            throw new InputException("--operations is " + operations + " and --kills " + kills
                    + "; use at least 1 operation, and from 0 kills to one for each.");
        }
        int restartCount = atMostOneEach("--restarts", restarts.orElse(operations / 400));
        int upgradeCount = atMostOneEach("--upgrades", upgrades.orElse(operations / 200));
        PrintWriter progress = spec.commandLine().getErr();
        Sandbox.temporarily(
                progress,
                sandbox -> spec.commandLine()
                        .getOut()
                        .println(new Soak(sandbox, seed, progress).run(operations, kills, restartCount, upgradeCount)));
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
