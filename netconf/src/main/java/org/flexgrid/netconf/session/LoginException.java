package org.flexgrid.netconf.session;

import java.io.IOException;

/** The device is not trusted, or does not let us in. Trying again soon would not help, and might lock the account. */
public final class LoginException extends IOException {
    private static final long serialVersionUID = 1L;

    LoginException(String message) {
        super(message);
    }
}
