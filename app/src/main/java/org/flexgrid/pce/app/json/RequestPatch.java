package org.flexgrid.pce.app.json;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.connection.RequestFormat;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.network.Names;

/** Edits a request as a JSON merge patch says (RFC 7396). An empty value takes its key away. */
public final class RequestPatch implements UnaryOperator<Request> {
    private static final List<String> FIXED = List.of("id", "source", "target");

    private final Element patch;
    private final Names names;

    public RequestPatch(Element patch, Names names) {
        this.patch = patch;
        this.names = names;
    }

    @Override
    public Request apply(Request request) {
        Demand before = request.demand();
        Element stored = JsonReader.read(
                Source.of("the connection", DemandFormat.write(before).toString()));
        Element changes = DemandRequests.demandOf(patch);
        changes.allowOnly(DemandFormat.KEYS);
        for (String key : FIXED) {
            changes.find(key)
                    .ifPresent(given -> requireSame(given, stored.get(key).text()));
        }
        Set<String> outdated = outdatedKeys(before);
        Element merged = changes.object(
                changes.key(),
                Stream.concat(
                                stored.fields().stream()
                                        .filter(old -> FIXED.contains(old.key())
                                                || (changes.find(old.key()).isEmpty()
                                                        && !outdated.contains(old.key()))),
                                changes.fields().stream()
                                        .filter(given -> !given.isBlank()
                                                && FIXED.stream().noneMatch(given.key()::equalsIgnoreCase)))
                        .collect(toList()));
        return RequestFormat.readOwnKeys(patch, request.with(DemandFormat.read(merged, before::id, keeping(before))));
    }

    private void requireSame(Element given, String stored) {
        if (!given.text().equals(stored)
                && (given.key().equalsIgnoreCase("id")
                        || !given.locate(() -> names.resolve(given.text())).equals(stored))) {
            throw given.error(given.key() + " cannot be changed. Add another connection, and then remove this one.");
        }
    }

    /** A rate replaces a width, and a width a rate. A new kind of protection brings its own shares, and new nodes their own links. */
    private Set<String> outdatedKeys(Demand before) {
        Predicate<String> isSet =
                key -> patch.find(key).filter(value -> !value.isBlank()).isPresent();
        Set<String> keys = new HashSet<>();
        if (isSet.test("gbps") && before.gbps().isEmpty()) {
            keys.add("slots");
        }
        if (isSet.test("slots") && before.slots().isEmpty()) {
            keys.addAll(List.of("gbps", "maxCarriers"));
        }
        if (patch.find("include")
                .filter(given -> !given.names().equals(before.constraints().include()))
                .isPresent()) {
            keys.add("leaveBy");
        }
        if (patch.find("protection")
                .filter(given -> !given.text().equalsIgnoreCase("squeezed"))
                .isPresent()) {
            keys.addAll(List.of("alpha", "beta"));
        }
        return keys;
    }

    /** The names that it has already stay valid, even if their nodes are out of contact or renamed. */
    private Names keeping(Demand before) {
        Set<String> known = Stream.of(
                        List.of(before.source(), before.target()),
                        before.constraints().include(),
                        List.copyOf(before.constraints().leaveBy().values()),
                        before.constraints().exclude())
                .flatMap(List::stream)
                .collect(toSet());
        return new Names() {
            @Override
            public String resolve(String typed) {
                return known.contains(typed) ? typed : names.resolve(typed);
            }

            @Override
            public String resolveNodeOrLink(String typed) {
                return known.contains(typed) ? typed : names.resolveNodeOrLink(typed);
            }
        };
    }
}
