package org.flexgrid.pce.app.topology;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.stream.Stream;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.Link;
import org.onosproject.net.LinkKey;

/** ONOS's links from one ROADM or transponder to the next, through any amplifiers. Immutable. */
final class Chain {
    final List<Link> links;

    Chain(List<Link> links) {
        this.links = List.copyOf(links);
    }

    ConnectPoint start() {
        return links.get(0).src();
    }

    ConnectPoint end() {
        return links.get(links.size() - 1).dst();
    }

    LinkKey ends() {
        return LinkKey.linkKey(start(), end());
    }

    List<ConnectPoint> ports() {
        return links.stream().flatMap(link -> Stream.of(link.src(), link.dst())).collect(toList());
    }
}
