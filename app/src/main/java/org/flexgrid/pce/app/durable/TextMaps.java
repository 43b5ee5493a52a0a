package org.flexgrid.pce.app.durable;

import java.util.Objects;
import org.onlab.util.KryoNamespace;
import org.onosproject.store.service.ConsistentMap;
import org.onosproject.store.service.Serializer;
import org.onosproject.store.service.StorageService;

/** Opens ONOS's maps from text to text. */
public final class TextMaps {
    /** Stands for bytes that are not text, which Atomix's fault can bring in from any other map. */
    static final String NOT_TEXT = "";

    private static final Serializer KRYO =
            Serializer.using(KryoNamespace.newBuilder().build());

    /** One entry that throws would make the whole map unreadable. */
    private static final Serializer TOLERANT = new Serializer() {
        @Override
        public <T> byte[] encode(T text) {
            return KRYO.encode(text);
        }

        @Override
        @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // ONOS's signature; it is only asked for text.
        public <T> T decode(byte[] bytes) {
            try {
                return (T)
                        (bytes[0] == KRYO.encode(NOT_TEXT)[0]
                                ? Objects.toString(KRYO.decode(bytes), NOT_TEXT)
                                : NOT_TEXT);
            } catch (RuntimeException e) {
                return (T) NOT_TEXT;
            }
        }

        @Override
        public <T> T copy(T text) {
            return text;
        }
    };

    private TextMaps() {}

    /** Each call opens a new session. */
    public static ConsistentMap<String, String> open(StorageService storage, String name) {
        return storage.<String, String>consistentMapBuilder()
                .withName(name)
                .withSerializer(TOLERANT)
                .build();
    }
}
