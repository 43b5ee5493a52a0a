import java.nio.file.Path;
import org.flexgrid.pce.api.Assignment;
import org.flexgrid.pce.api.PlanResult;
import org.flexgrid.pce.api.Planning;

/** Plans two demands on the network that its argument names. */
public final class PlanNsfnet {
    private PlanNsfnet() {}

    public static void main(String[] args) {
        PlanResult plan = Planning.on(Path.of(args[0]))
                .demand("west", "Seattle", "Palo Alto", 400)
                .demand("huge", "Ithaca", "Pittsburgh", 100_000)
                .plan();
        for (Assignment lightpath : plan.lightpaths()) {
            System.out.printf(
                    "%s: %s, %s, n = %d, m = %d%n",
                    lightpath.demand(), lightpath.route(), lightpath.mode().orElse("-"), lightpath.n(), lightpath.m());
        }
        plan.blocked().values().forEach(System.out::println);
    }
}
