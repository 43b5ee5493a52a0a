package org.flexgrid.pce.tapi.restconf;

import static java.util.stream.Collectors.toList;

import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;

/** The part of a resource that the query parameters "fields" and "depth" ask for. The keys of a list's entries always come too. */
public final class Selection {
    public static final Selection ALL = new Selection(Integer.MAX_VALUE);

    private static final Pattern TOKEN = Pattern.compile("[\\w.:-]+|.", Pattern.DOTALL);
    private static final Pattern NAME = Pattern.compile("[\\w.:-]+");
    private static final int MOST_DEPTH = 65_535;
    private static final int LONGEST_FIELDS = 1000;

    private final int depth;
    private final Map<String, Selection> fields = new HashMap<>();

    /** Whether it was named with no choice among its members. */
    private boolean isWhole;

    private Selection(int depth) {
        this.depth = depth;
    }

    /** Any parameter that is not among these is refused. */
    public static void allowOnly(Map<String, List<String>> query, List<String> names) {
        query.forEach((name, values) -> {
            if (!names.contains(name) || values.size() > 1) {
                throw new InputException("the query parameter " + Words.quote(name)
                        + (names.contains(name) ? " is given twice." : " is not supported here."));
            }
        });
    }

    public static Selection of(Map<String, List<String>> query) {
        allowOnly(query, List.of("content", "depth", "fields"));
        Element given = Element.of("query", Maps.transformValues(query, values -> values.get(0)));
        given.find("content").filter(content -> !content.text().equals("all")).ifPresent(content -> {
            throw content.invalid("all, since configuration and state are only given together");
        });
        Selection root = new Selection(given.find("depth")
                .filter(depth -> !depth.text().equals("unbounded"))
                .map(depth -> depth.integer(1, MOST_DEPTH))
                .orElse(Integer.MAX_VALUE));
        given.find("fields").ifPresent(fields -> {
            Deque<String> tokens = new ArrayDeque<>(TOKEN.matcher(fields.text())
                    .results()
                    .map(MatchResult::group)
                    .collect(toList()));
            if (fields.text().length() > LONGEST_FIELDS || !root.readFields(tokens) || !tokens.isEmpty()) {
                throw fields.invalid(
                        "a list such as uuid;end-point(local-id), of at most " + LONGEST_FIELDS + " characters");
            }
        });
        return root;
    }

    /** Gives false where they are malformed. */
    private boolean readFields(Deque<String> tokens) {
        do {
            Selection last = this;
            do {
                if (tokens.isEmpty() || !NAME.matcher(tokens.element()).matches()) {
                    return false;
                }
                last = last.fields.computeIfAbsent(DataPath.localName(tokens.remove()), name -> new Selection(depth));
            } while (takes(tokens, "/"));
            if (!takes(tokens, "(")) {
                last.isWhole = true;
            } else if (!last.readFields(tokens) || !takes(tokens, ")")) {
                return false;
            }
        } while (takes(tokens, ";"));
        return true;
    }

    private static boolean takes(Deque<String> tokens, String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    /** What is wanted of this member; empty where it is left out. */
    Optional<Selection> of(String member) {
        if (!isWhole && !fields.isEmpty()) {
            return Optional.ofNullable(fields.get(DataPath.localName(member)));
        }
        return depth > MOST_DEPTH
                ? Optional.of(ALL)
                : depth > 1 ? Optional.of(new Selection(depth - 1)) : Optional.empty();
    }
}
