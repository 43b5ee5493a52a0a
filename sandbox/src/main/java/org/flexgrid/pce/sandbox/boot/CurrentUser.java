package org.flexgrid.pce.sandbox.boot;

import java.security.PrivilegedAction;
import java.security.PrivilegedActionException;
import java.security.PrivilegedExceptionAction;
import javax.security.auth.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Who is logged in to Karaf's shell. Karaf kept that in the Security Manager's context, which JDK 23 no longer reads. This
 * class is copied alone into the controller's JVM, so it may use nothing but the JDK.
 */
public final class CurrentUser {
    /** Unlike Subject.current(), it passes to new threads, in which the shell runs its commands. */
    private static final ThreadLocal<@Nullable Subject> USER = new InheritableThreadLocal<>();

    private CurrentUser() {}

    public static @Nullable Subject get() {
        return USER.get();
    }

    public static <T> T doAs(Subject user, PrivilegedAction<T> action) {
        Subject before = USER.get();
        USER.set(user);
        try {
            return action.run();
        } finally {
            USER.set(before);
        }
    }

    public static <T> T doAs(Subject user, PrivilegedExceptionAction<T> action) throws PrivilegedActionException {
        Subject before = USER.get();
        USER.set(user);
        try {
            return action.run();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new PrivilegedActionException(e);
        } finally {
            USER.set(before);
        }
    }
}
