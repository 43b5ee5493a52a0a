package org.flexgrid.netconf.session;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.auth.keyboard.UserAuthKeyboardInteractiveFactory;
import org.apache.sshd.client.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.client.auth.pubkey.UserAuthPublicKeyFactory;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.future.ConnectFuture;
import org.apache.sshd.client.keyverifier.ServerKeyVerifier;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.AttributeRepository;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.SshException;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.io.nio2.Nio2ServiceFactoryFactory;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.apache.sshd.core.CoreModuleProperties;

/** Opens SSH connections. It reads nothing from the home folder of ONOS's user. */
public final class Ssh implements AutoCloseable {
    private static final AttributeRepository.AttributeKey<ServerKeyVerifier> VERIFIER =
            new AttributeRepository.AttributeKey<>();

    private final SshClient client;

    /** sshd finds its parts through the thread's class loader, which in Karaf would lead it to Karaf's older sshd. */
    public Ssh() {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(Ssh.class.getClassLoader());
        try {
            client = SshClient.setUpDefaultClient();
            client.setIoServiceFactoryFactory(new Nio2ServiceFactoryFactory());
            client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
            client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
            client.setServerKeyVerifier((session, address, key) ->
                    session.getConnectionContext().getAttribute(VERIFIER).verifyServerKey(session, address, key));
            CoreModuleProperties.TCP_NODELAY.set(client, true);
            CoreModuleProperties.IDLE_TIMEOUT.set(client, Duration.ZERO);
            CoreModuleProperties.PASSWORD_PROMPTS.set(client, 1);
            client.start();
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    /** No secret is sent before the host key has been checked. */
    public Connection connect(Login login) throws IOException {
        return connect(login, hangUp -> {});
    }

    /** Before it waits, it gives {@code onBegin} a way to hang up, which any thread may use, also after the login. */
    public Connection connect(Login login, Consumer<Runnable> onBegin) throws IOException {
        AtomicReference<PublicKey> refusedKey = new AtomicReference<>();
        ServerKeyVerifier verifier = (session, address, key) -> {
            boolean isKnown = login.hostKeys.contains(KeyUtils.getFingerPrint(key));
            refusedKey.set(isKnown ? null : key);
            return isKnown;
        };
        ClientSession session;
        try {
            ConnectFuture attempt = client.connect(
                    login.username,
                    login.host,
                    login.port,
                    AttributeRepository.ofKeyValuePair(VERIFIER, verifier),
                    null);
            onBegin.accept(() -> hangUp(attempt));
            session = attempt.verify(login.timeout).getSession();
        } catch (IOException e) {
            throw new IOException("Cannot connect to " + login.address() + ": " + reason(e, login), e);
        }
        try {
            offerSecret(session, login);
            session.auth().verify(login.timeout);
            return new Connection(session, login.timeout);
        } catch (IOException | RuntimeException e) {
            session.close(true);
            PublicKey key = refusedKey.get();
            throw key == null ? loginFailure(e, login) : untrusted(key, login);
        } catch (Error e) {
            session.close(true);
            throw e;
        }
    }

    /** sshd itself closes a session that comes about after the cancellation. */
    private static void hangUp(ConnectFuture attempt) {
        attempt.cancel();
        if (attempt.isConnected()) {
            attempt.getSession().close(true);
        }
    }

    private static void offerSecret(ClientSession session, Login login) throws LoginException {
        boolean isPassword = login.secret == Login.Secret.PASSWORD;
        try {
            if (isPassword) {
                session.setUserAuthFactories(
                        List.of(UserAuthPasswordFactory.INSTANCE, UserAuthKeyboardInteractiveFactory.INSTANCE));
                session.addPasswordIdentity(Files.readString(login.secretFile)
                        .replace("\uFEFF", "")
                        .lines()
                        .findFirst()
                        .orElseThrow());
            } else {
                session.setUserAuthFactories(List.of(UserAuthPublicKeyFactory.INSTANCE));
                KeyPair key = SecurityUtils.getKeyPairResourceParser()
                        .loadKeyPairs(session, login.secretFile, null)
                        .iterator()
                        .next();
                session.addPublicKeyIdentity(key);
            }
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            // The cause is left out, since a parser's message can quote the file.
            throw new LoginException(
                    Files.isReadable(login.secretFile)
                            ? login.secretFile + " does not hold "
                                    + (isPassword
                                            ? "a password on its first line, in UTF-8."
                                            : "an RSA or ECDSA private key without a passphrase.")
                            : login.secretFile + " does not exist on this controller, or ONOS may not read it.");
        }
    }

    private static LoginException untrusted(PublicKey key, Login login) {
        return new LoginException("The host key of " + login.address() + " is " + KeyUtils.getFingerPrint(key) + " ("
                + KeyUtils.getKeyType(key) + "), which is not in hostKeys. "
                + (login.hostKeys.isEmpty() ? "" : "The key has changed, or this is another device. ")
                + "Add it there only if you know it to be the device's.");
    }

    private static IOException loginFailure(Exception e, Login login) {
        if (e instanceof LoginException) {
            return (LoginException) e;
        }
        if (e instanceof SshException
                && ((SshException) e).getDisconnectCode()
                        == SshConstants.SSH2_DISCONNECT_NO_MORE_AUTH_METHODS_AVAILABLE) {
            return new LoginException(login.address() + " refused the login of " + login.username + " with the "
                    + (login.secret == Login.Secret.PASSWORD ? "password" : "key") + " in " + login.secretFile + ".");
        }
        return new IOException("Cannot log in to " + login.address() + ": " + reason(e, login), e);
    }

    private static String reason(Exception e, Login login) {
        Throwable cause = Throwables.getRootCause(e);
        return cause instanceof TimeoutException
                ? "it did not answer within " + login.timeout.toSeconds() + " s."
                : Objects.toString(cause.getMessage(), cause.getClass().getSimpleName()) + ".";
    }

    @Override
    public void close() {
        client.stop();
    }
}
