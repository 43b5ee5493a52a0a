package org.flexgrid.pce.transmission;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** How the noise of a signal builds up along a route, in the direction in which it has the least margin. Immutable. */
public final class NoiseBudget {
    private final double baudGBd;
    private final List<Row> rows;

    /** A stage, with where it lies and what the signal has after it. */
    public static final class Row {
        private final String place;
        private final Stage stage;
        private final double gsnrDb;

        Row(String place, Stage stage, double gsnrDb) {
            this.place = place;
            this.stage = stage;
            this.gsnrDb = gsnrDb;
        }

        /** A node, or a fibre as "A > B". */
        public String place() {
            return place;
        }

        public Stage stage() {
            return stage;
        }

        public double gsnrDb() {
            return gsnrDb;
        }
    }

    NoiseBudget(double baudGBd, List<Row> rows) {
        this.baudGBd = baudGBd;
        this.rows = List.copyOf(rows);
    }

    public List<Row> rows() {
        return rows;
    }

    /** A stage's noise as a ratio in 0.1 nm; empty where it has none. */
    public OptionalDouble inDecibels(double noise) {
        return DoubleStream.of(Decibels.osnrAt(noise, baudGBd))
                .filter(Double::isFinite)
                .findFirst();
    }
}
