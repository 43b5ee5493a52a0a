package org.flexgrid.pce.app.intent;

import static java.util.stream.Collectors.toList;

import java.util.List;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.driver.Dialect;
import org.flexgrid.pce.app.inventory.Passage;
import org.flexgrid.pce.app.inventory.Signals;
import org.onosproject.core.ApplicationId;
import org.onosproject.net.GridType;
import org.onosproject.net.OchSignal;
import org.onosproject.net.OchSignalType;
import org.onosproject.net.flow.DefaultFlowRule;
import org.onosproject.net.flow.DefaultTrafficSelector;
import org.onosproject.net.flow.DefaultTrafficTreatment;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.TrafficSelector;
import org.onosproject.net.flow.TrafficTreatment;
import org.onosproject.net.flow.criteria.Criteria;
import org.onosproject.net.flow.instructions.Instructions;
import org.onosproject.net.intent.FlowRuleIntent;
import org.onosproject.net.intent.Intent;

/** Writes a connection's flow rules, each in the dialect of its device. */
public final class Rules {
    private Rules() {}

    /** In {@link Dialect#FLEXGRID} they are exactly those of ONOS's own compiler, so either can take over from the other. */
    static List<FlowRule> of(Connection connection, List<Circuit> circuits, ApplicationId application) {
        return circuits.stream()
                .flatMap(circuit -> circuit.portPaths().passages().stream()
                        .map(passage -> rule(
                                        passage,
                                        circuit.dialect(passage.device()),
                                        connection.request().signal(circuit.channel()))
                                .withPriority(connection.owner().priority())
                                .fromApp(application)
                                .build()))
                .distinct()
                .collect(toList());
    }

    private static FlowRule.Builder rule(Passage passage, Dialect dialect, OchSignal stated) {
        OchSignal signal = dialect == Dialect.FLEXGRID ? stated : Signals.onItsOwnGrid(Signals.channel(stated));
        TrafficSelector.Builder selector = DefaultTrafficSelector.builder().matchInPort(passage.in());
        if (dialect.matchesSignal(passage.isFirst())) {
            selector.add(Criteria.matchLambda(signal))
                    .add(Criteria.matchOchSignalType(
                            signal.gridType() == GridType.FLEX ? OchSignalType.FLEX_GRID : OchSignalType.FIXED_GRID));
        }
        TrafficTreatment.Builder treatment = DefaultTrafficTreatment.builder();
        if (dialect.setsSignal(passage.isLast())) {
            treatment.add(Instructions.modL0Lambda(signal));
        }
        return DefaultFlowRule.builder()
                .forDevice(passage.device())
                .withSelector(selector.build())
                .withTreatment(treatment.setOutput(passage.out()).build())
                .makePermanent();
    }

    /** Those into which an intent was compiled. */
    public static List<FlowRule> in(List<Intent> installable) {
        return installable.stream()
                .filter(FlowRuleIntent.class::isInstance)
                .flatMap(intent -> ((FlowRuleIntent) intent).flowRules().stream())
                .collect(toList());
    }

    /** Whether ONOS would leave each of the installed rules alone, if it were given the others in their place. */
    public static boolean areAmong(List<FlowRule> installed, List<FlowRule> others) {
        return installed.stream().allMatch(rule -> others.stream().anyMatch(rule::exactMatch));
    }
}
