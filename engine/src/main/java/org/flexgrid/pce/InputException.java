package org.flexgrid.pce;

import static java.util.Objects.requireNonNull;

/** Input that cannot be used. The message is written for the user and says what to change. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
