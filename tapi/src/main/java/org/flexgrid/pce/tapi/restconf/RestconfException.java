package org.flexgrid.pce.tapi.restconf;

import static java.util.Objects.requireNonNull;

import org.flexgrid.pce.format.Element;

/** An error of RFC 8040, section 7. */
public final class RestconfException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Tag tag;

    /** An HTTP status, with its error-type and error-tag. */
    public enum Tag {
        MALFORMED(400, "rpc", "malformed-message"),
        INVALID(400, "application", "invalid-value"),
        UNKNOWN_ELEMENT(400, "application", "unknown-element"),
        DENIED(403, "protocol", "access-denied"),
        NOT_FOUND(404, "application", "invalid-value"),
        NOT_ALLOWED(405, "protocol", "operation-not-supported"),
        NOT_ACCEPTABLE(406, "protocol", "invalid-value"),
        EXISTS(409, "application", "data-exists"),
        CONFLICT(409, "application", "resource-denied"),
        TOO_BIG(413, "transport", "too-big"),
        MEDIA_TYPE(415, "protocol", "invalid-value"),
        FAILED(500, "application", "operation-failed"),
        NOT_IMPLEMENTED(501, "protocol", "operation-not-supported"),
        UNAVAILABLE(503, "application", "operation-failed");

        final int status;
        final String type;
        final String label;

        Tag(int status, String type, String label) {
            this.status = status;
            this.type = type;
            this.label = label;
        }
    }

    public RestconfException(Tag tag, String message) {
        super(message);
        this.tag = tag;
    }

    /** With the line of the body on which the element stands. */
    public static RestconfException at(Element element, Tag tag, String cause) {
        return new RestconfException(tag, element.error(cause).getMessage());
    }

    public Tag tag() {
        return tag;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
