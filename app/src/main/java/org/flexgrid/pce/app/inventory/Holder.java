package org.flexgrid.pce.app.inventory;

import org.onosproject.net.intent.Key;
import org.onosproject.net.resource.ResourceConsumer;
import org.onosproject.net.resource.ResourceConsumerId;

/** The consumer under which our own connections reserve. ONOS stores this class's name, so it must never change. */
public final class Holder implements ResourceConsumer {
    private final long keyHash;

    public Holder(Key key) {
        this.keyHash = key.hash();
    }

    @Override
    public ResourceConsumerId consumerId() {
        return ResourceConsumerId.of(keyHash, Holder.class);
    }
}
