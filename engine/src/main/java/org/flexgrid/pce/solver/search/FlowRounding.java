package org.flexgrid.pce.solver.search;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.solver.bound.Column;

/** Gives each demand one of the routes over which the bound splits it, so that each lane's load stays close to the bound's. */
final class FlowRounding {
    private final SearchContext context;

    /** By lane, how far the rounding so far has raised its load. */
    private final double[] excess;

    private FlowRounding(SearchContext context) {
        this.context = context;
        this.excess = new double[context.reduced.laneCount];
    }

    /** By demand, that route and then its other candidates. The parts of a whole stand together in the order. */
    static CellRoute[][] round(SearchContext context, int[] order) {
        FlowRounding rounding = new FlowRounding(context);
        CellRoute[][] routes = new CellRoute[context.reduced.size()][];
        Arrays.setAll(routes, context.pool::of);
        for (int demand : order) {
            if (context.reduced.wholes[demand].firstPart() == demand) {
                List<CellRoute> chosen = rounding.choose(demand);
                for (int i = 0; i < chosen.size(); i++) {
                    routes[demand + i] = Stream.concat(Stream.of(chosen.get(i)), Stream.of(routes[demand + i]))
                            .toArray(CellRoute[]::new);
                }
            }
        }
        return routes;
    }

    /** By part; empty where no flow is on routes that can carry it. */
    private List<CellRoute> choose(int firstPart) {
        List<List<CellRoute>> options = new ArrayList<>();
        for (Column column : context.reduced.columns(firstPart)) {
            List<CellRoute> routes = column.flow() > 0 ? inPool(firstPart, column) : List.of();
            if (routes.size() == column.routes().length) {
                load(routes, -column.flow());
                options.add(routes);
            }
        }
        List<CellRoute> chosen =
                options.stream().min(comparingDouble(this::addedError)).orElse(List.of());
        load(chosen, 1);
        return chosen;
    }

    private List<CellRoute> inPool(int firstPart, Column column) {
        return IntStream.range(0, column.routes().length)
                .boxed()
                .flatMap(i -> Stream.of(context.pool.of(firstPart + i))
                        .filter(route -> Arrays.equals(route.fibres, column.routes()[i]))
                        .limit(1))
                .collect(toList());
    }

    /** To the sum of the squares of all lanes' excesses. */
    private double addedError(List<CellRoute> routes) {
        return routes.stream()
                .flatMapToDouble(route ->
                        Arrays.stream(route.lanes).mapToDouble(lane -> route.width * (2 * excess[lane] + route.width)))
                .sum();
    }

    private void load(List<CellRoute> routes, double flow) {
        routes.forEach(route -> Arrays.stream(route.lanes).forEach(lane -> excess[lane] += flow * route.width));
    }
}
