package org.flexgrid.pce.app.durable;

import java.util.Optional;
import java.util.Set;

/** The other controllers, as far as their journals go. */
public interface Peers {
    /** A controller on its own. */
    Peers NONE = new Peers() {
        @Override
        public Set<String> alive() {
            return Set.of();
        }

        @Override
        public Optional<String> journal(String controller, String map) {
            return Optional.empty();
        }
    };

    /** Those that run the application now. */
    Set<String> alive();

    /** What {@link Storage#journal} gives there; empty where it does not answer. */
    Optional<String> journal(String controller, String map);
}
