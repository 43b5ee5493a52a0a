package org.flexgrid.pce.sandbox.devices;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Repeats on open sessions the edits by which a connection was made on OpenROADM devices, to show what the servers alone cost. */
public final class BareClient implements AutoCloseable {
    private final Servers servers;
    private final Map<Server, NetconfSession> sessions = new HashMap<>();
    private final Map<Server, List<String>> edits = new HashMap<>();
    private final Map<Server, String> removals = new HashMap<>();

    /** It learns the edits from the channels that the servers have now. */
    public BareClient(Servers servers) throws IOException, InterruptedException {
        this.servers = servers;
        for (Server server : servers.all()) {
            NetconfSession session = server.connect();
            sessions.put(server, session);
            Xml device = session.configuration(servers.kind())
                    .find("org-openroadm-device")
                    .orElseThrow();
            List<Xml> interfaces = new ArrayList<>();
            for (String layer : List.of("mc-ttp", "nmc-ctp")) {
                device.all("interface").stream()
                        .filter(any -> any.find(layer).isPresent())
                        .forEach(interfaces::add);
            }
            List<Xml> connections = device.all("roadm-connections");
            List<String> own = new ArrayList<>();
            interfaces.forEach(any -> own.add(any.toString()));
            connections.forEach(connection -> own.addAll(stages(connection)));
            edits.put(server, own);
            removals.put(server, deletions(connections, "connection-name") + deletions(interfaces, "name"));
        }
    }

    /** It was in each mode up to the one that it has. */
    private static List<String> stages(Xml connection) {
        List<String> modes = List.of("off", "power", "gainLoss");
        String last = connection.text("opticalControlMode");
        return modes.subList(0, modes.indexOf(last) + 1).stream()
                .map(mode -> connection.toString().replace(">" + last + "<", ">" + mode + "<"))
                .toList();
    }

    private static String deletions(List<Xml> entries, String key) {
        return entries.stream()
                .map(entry -> "<%s xmlns:nc=\"%s\" nc:operation=\"delete\">%s</%1$s>"
                        .formatted(entry.name(), NetconfSession.BASE, Xml.leaf(key, entry.text(key))))
                .collect(joining());
    }

    public int editCount() {
        return edits.values().stream().mapToInt(List::size).sum();
    }

    /** Each server's edits one after another, and the servers side by side. */
    public void connect() throws IOException, InterruptedException {
        Parallel.map(servers.all(), server -> send(server, requireNonNull(edits.get(server))));
    }

    public void disconnect() throws IOException, InterruptedException {
        Parallel.map(servers.all(), server -> send(server, List.of(requireNonNull(removals.get(server)))));
    }

    private Server send(Server server, List<String> entries) throws IOException, InterruptedException {
        for (String entry : entries) {
            requireNonNull(sessions.get(server))
                    .edit(Xml.qualified("org-openroadm-device", OpenRoadmData.DEVICE, entry));
        }
        return server;
    }

    @Override
    public void close() {
        sessions.values().forEach(NetconfSession::close);
    }
}
