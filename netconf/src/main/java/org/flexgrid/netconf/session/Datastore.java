package org.flexgrid.netconf.session;

import java.io.IOException;
import org.flexgrid.netconf.xml.Element;

/** A device's running configuration. Where the device has a candidate, each edit goes through that and is committed. */
public final class Datastore {
    private final Session session;
    private final boolean hasCandidate;

    /** What is done under the lock. */
    public interface Edits {
        void make() throws IOException, RefusalException;
    }

    public Datastore(Session session) {
        this.session = session;
        this.hasCandidate = session.can("candidate");
    }

    /** Marks a node of an edit for deletion. */
    public static Element deleted(Element node) {
        return node.with("xmlns:nc", Session.BASE).with("nc:operation", "delete");
    }

    /** Configuration and state, within these subtrees. */
    public Element get(Element... subtrees) throws IOException, RefusalException {
        return read(new Element("get"), subtrees);
    }

    public Element getConfig(Element... subtrees) throws IOException, RefusalException {
        return read(new Element("get-config").add(new Element("source").select("running")), subtrees);
    }

    private Element read(Element operation, Element... subtrees) throws IOException, RefusalException {
        Element filter = new Element("filter").with("type", "subtree");
        for (Element subtree : subtrees) {
            filter.add(subtree);
        }
        // A reply with no data must not pass for a device with no channels.
        return session.call(operation.add(filter))
                .find("data")
                .orElseThrow(() -> new IOException("The device's reply to " + operation.name() + " has no data."));
    }

    /** A candidate that holds another's changes cannot be locked, so those are never committed with ours. */
    public void whileLocked(Edits edits) throws IOException, RefusalException {
        session.call(targeted("lock"));
        try {
            edits.make();
        } finally {
            if (session.ending().isEmpty()) {
                session.call(targeted("unlock"));
            }
        }
    }

    /** Call it under the lock. */
    public void merge(Element... trees) throws IOException, RefusalException {
        Element config = new Element("config");
        for (Element tree : trees) {
            config.add(tree);
        }
        Element edit = targeted("edit-config");
        if (session.can("rollback-on-error")) {
            edit.add("error-option", "rollback-on-error");
        }
        try {
            session.call(edit.add(config));
            if (hasCandidate) {
                session.call(new Element("commit"));
            }
        } catch (RefusalException e) {
            if (hasCandidate) {
                session.call(new Element("discard-changes"));
            }
            throw e;
        }
    }

    private Element targeted(String operation) {
        return new Element(operation).add(new Element("target").select(hasCandidate ? "candidate" : "running"));
    }
}
