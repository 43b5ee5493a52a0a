package org.flexgrid.pce.sandbox.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.security.PrivilegedAction;
import java.security.PrivilegedActionException;
import java.security.PrivilegedExceptionAction;
import java.util.concurrent.CompletableFuture;
import javax.security.auth.Subject;
import org.junit.jupiter.api.Test;

class CurrentUserTest {
    private final Subject user = new Subject();

    private Subject asUser(PrivilegedAction<Subject> action) {
        return CurrentUser.doAs(user, action);
    }

    private void failAsUser(Exception failure) throws PrivilegedActionException {
        CurrentUser.doAs(user, (PrivilegedExceptionAction<Subject>) () -> {
            throw failure;
        });
    }

    @Test
    void aLoginLastsAsLongAsItsAction() {
        Subject other = new Subject();
        Subject afterwards = asUser(() -> {
            assertThat(CurrentUser.doAs(other, (PrivilegedAction<Subject>) CurrentUser::get))
                    .isSameAs(other);
            return CurrentUser.get();
        });
        assertThat(afterwards).isSameAs(user);
        assertThat(CurrentUser.get()).isNull();
    }

    @Test
    void aNewThreadHasTheUserWhoStartedIt() {
        assertThat(asUser(() -> CompletableFuture.supplyAsync(CurrentUser::get, task -> new Thread(task).start())
                        .join()))
                .isSameAs(user);
    }

    @Test
    void aFailureEndsTheLoginAndOnlyACheckedOneIsWrapped() {
        IOException checked = new IOException();
        IllegalStateException unchecked = new IllegalStateException();
        assertThatThrownBy(() -> failAsUser(checked))
                .isInstanceOf(PrivilegedActionException.class)
                .hasCause(checked);
        assertThatThrownBy(() -> failAsUser(unchecked)).isSameAs(unchecked);
        assertThat(CurrentUser.get()).isNull();
    }
}
