package org.flexgrid.pce.sandbox;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.flexgrid.netconf.session.Connection;
import org.flexgrid.netconf.session.Login;
import org.flexgrid.netconf.session.Ssh;
import org.flexgrid.netconf.xml.Element;
import org.flexgrid.pce.sandbox.assembly.Ports;
import org.flexgrid.pce.sandbox.devices.Server;

/** The edits that servers say they have had, from their netconf-config-change notifications. */
final class EditLog implements AutoCloseable {
    static final Ssh SSH = new Ssh();

    private final List<Connection> connections = new CopyOnWriteArrayList<>();
    private final List<String> edits = new CopyOnWriteArrayList<>();

    EditLog(List<Server> servers) throws Exception {
        for (Server server : servers) {
            Connection connection = SSH.connect(login(server, Login.Secret.PASSWORD, Duration.ofSeconds(30)));
            connections.add(connection);
            connection.open(() -> {}).subscribe(this::note);
        }
    }

    static Login login(Server server, Login.Secret secret, Duration timeout) throws Exception {
        return new Login(
                Ports.LOOPBACK,
                server.port(),
                server.username(),
                secret,
                secret == Login.Secret.KEY ? server.keyFile() : server.passwordFile(),
                List.of(server.fingerprint()),
                timeout);
    }

    private void note(Element notification) {
        notification.find("netconf-config-change").ifPresent(change -> {
            Element first = change.all("edit").get(0);
            edits.add(first.text("operation") + " "
                    + first.text("target").replaceFirst("(?s).*?=['\"]([^'\"]*)['\"].*", "$1"));
        });
    }

    /** For each edit, its operation and the key of the entry that it changed. */
    List<String> edits() {
        return List.copyOf(edits);
    }

    @Override
    public void close() {
        connections.forEach(Connection::close);
    }
}
