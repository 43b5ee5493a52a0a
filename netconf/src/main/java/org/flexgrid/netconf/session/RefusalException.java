package org.flexgrid.netconf.session;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.flexgrid.netconf.xml.Element;

/** A request was not carried out, and the session is still good. */
public final class RefusalException extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int MOST_ERRORS = 3;

    public RefusalException(String message) {
        super(message);
    }

    static RefusalException of(String operation, List<Element> errors) {
        return new RefusalException("The device refused " + operation + " with the rpc-error "
                + errors.stream()
                        .limit(MOST_ERRORS)
                        .map(RefusalException::describe)
                        .collect(joining("; ")) + ".");
    }

    private static String describe(Element error) {
        String tag = error.text("error-tag");
        String holder = error.text("error-info", "session-id");
        String element = error.text("error-info", "bad-element");
        return Stream.of(
                        tag,
                        error.text("error-message"),
                        error.text("error-path"),
                        element.isEmpty() ? "" : "element " + element,
                        tag.equals("lock-denied") && !holder.isEmpty() ? lockedBy(holder) : "")
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }

    private static String lockedBy(String session) {
        return session.equals("0")
                ? "the datastore is locked by something other than a NETCONF session"
                : "the datastore is locked by session " + session;
    }
}
