package org.flexgrid.pce.app.placement;

import static java.util.stream.Collectors.toList;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.connection.Switchover;

/** How a connection would get to other circuits, or to another request. Immutable. */
public final class MovePlan {
    private final Connection connection;
    private final Request request;
    private final List<List<Circuit>> stops;

    MovePlan(Connection connection, Request request, List<List<Circuit>> stops) {
        this.connection = connection;
        this.request = request;
        this.stops = List.copyOf(stops);
    }

    /** With the light as it is. */
    public static MovePlan inPlace(Connection connection, Request request) {
        return new MovePlan(connection, request, List.of());
    }

    /** As it is before the move. */
    public Connection connection() {
        return connection;
    }

    /** What it asks for afterwards. */
    public Request request() {
        return request;
    }

    /** Its circuits after each switchover. */
    public List<List<Circuit>> stops() {
        return stops;
    }

    public List<Circuit> to() {
        return Iterables.getLast(stops, connection.circuits());
    }

    public List<Switchover> switchovers() {
        return IntStream.range(0, stops.size())
                .mapToObj(i -> new Switchover(i == 0 ? connection.circuits() : stops.get(i - 1), stops.get(i)))
                .collect(toList());
    }

    /** Only new light that comes first, or protection that carries the whole rate meanwhile, hides a move. */
    public boolean interruptsTraffic() {
        return leastShare() < 1;
    }

    boolean goesDark() {
        return leastShare() == 0;
    }

    /** Of the old demand or of the new, whichever is smaller. */
    private double leastShare() {
        return switchovers().stream()
                .mapToDouble(step ->
                        Math.max(step.shareKept(connection.request().demand()), step.shareKept(request.demand())))
                .min()
                .orElse(1);
    }
}
