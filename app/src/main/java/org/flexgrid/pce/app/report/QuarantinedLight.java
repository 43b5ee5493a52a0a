package org.flexgrid.pce.app.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.onosproject.net.intent.Key;

/** Lit rules that no connection has: those of one of our intents, or one that ONOS does not list. Immutable. */
public final class QuarantinedLight {
    private final String id;
    private final boolean isIntent;
    private final List<CrossConnect> rules;

    private QuarantinedLight(String id, boolean isIntent, List<CrossConnect> rules) {
        this.id = id;
        this.isIntent = isIntent;
        this.rules = List.copyOf(rules);
    }

    public static QuarantinedLight ofIntent(Key key, List<CrossConnect> rules) {
        return new QuarantinedLight(key.toString(), true, rules);
    }

    public static QuarantinedLight ofRule(CrossConnect rule) {
        return new QuarantinedLight(
                rule.device() + "/" + rule.ports().stream().map(String::valueOf).collect(joining("-"))
                        + rule.channel().map(channel -> "@" + channel.n()).orElse(""),
                false,
                List.of(rule));
    }

    /** The intent's key, or the rule's device, ports and centre. */
    public String id() {
        return id;
    }

    public boolean isIntent() {
        return isIntent;
    }

    public List<CrossConnect> rules() {
        return rules;
    }
}
