package org.flexgrid.pce.app.job;

import java.time.Duration;

/** What one controller asks another about its plans. */
public final class PlanQuestion {
    private final Verb verb;
    private final String id;
    private final String user;

    PlanQuestion(Verb verb, String id, String user) {
        this.user = user;
        this.verb = verb;
        this.id = id;
    }

    public Verb verb() {
        return verb;
    }

    public String id() {
        return id;
    }

    /** Who asks, where the answer changes the network; else empty. */
    String user() {
        return user;
    }

    /** What can be asked. */
    public enum Verb {
        LIST(10),
        GET(30),
        CANCEL(10),
        FINISH(10),
        APPLY(1800);

        private final int patienceSeconds;

        Verb(int patienceSeconds) {
            this.patienceSeconds = patienceSeconds;
        }

        Duration patience() {
            return Duration.ofSeconds(patienceSeconds);
        }
    }
}
