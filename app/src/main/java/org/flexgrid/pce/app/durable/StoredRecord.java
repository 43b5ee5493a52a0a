package org.flexgrid.pce.app.durable;

import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One value of a {@link DurableMap}: a JSON object, stamped so that any two copies of it can be put in order without the
 * storage's own versions, which start again when the storage is lost. Immutable.
 */
public final class StoredRecord {
    private static final Pattern STAMP = Pattern.compile("\\{\"incarnation\":(\\d{1,18}),\"revision\":(\\d{1,18}),");

    /** Earlier releases wrote no stamp, and began a connection in this way. */
    private static final Pattern CREATED = Pattern.compile("\\{\"formatVersion\":\\d+,\"created\":\"([-\\d:.TZ]+)\"");

    private final String key;
    private final String text;
    private final long incarnation;
    private final long revision;
    private final int bodyStart;

    StoredRecord(String key, String text) {
        this.key = key;
        this.text = text;
        Matcher stamp = STAMP.matcher(text);
        Matcher created = CREATED.matcher(text);
        boolean isStamped = stamp.lookingAt();
        this.incarnation = isStamped
                ? Long.parseLong(stamp.group(1))
                : created.lookingAt() ? Instant.parse(created.group(1)).toEpochMilli() : 0;
        this.revision = isStamped ? Long.parseLong(stamp.group(2)) : 0;
        this.bodyStart = isStamped ? stamp.end() : 1;
    }

    /** {@code body} is a JSON object with at least one key. */
    static StoredRecord stamped(String key, long incarnation, long revision, String body) {
        return new StoredRecord(
                key, "{\"incarnation\":" + incarnation + ",\"revision\":" + revision + "," + body.substring(1));
    }

    /** A revision is a time, so that of two changes to one record that know nothing of each other, the later wins. */
    StoredRecord revised(String body, long nowMillis) {
        return stamped(key, incarnation, Math.max(revision + 1, nowMillis), body);
    }

    /** Empty unless the text is this record, at any revision. */
    Optional<StoredRecord> asRevisedTo(String other) {
        return text.equals(other)
                ? Optional.of(this)
                : Optional.of(other)
                        .filter(stamped -> stamped.startsWith("{\"incarnation\":" + incarnation + ","))
                        .map(stamped -> new StoredRecord(key, stamped));
    }

    public String key() {
        return key;
    }

    /** Without the stamp. */
    public String body() {
        return "{" + text.substring(bodyStart);
    }

    String text() {
        return text;
    }

    /** When it was first stored, in milliseconds since the epoch. */
    long incarnation() {
        return incarnation;
    }

    /** Tells it from others that had its key before or after it. */
    String identity() {
        return incarnation + "/" + key;
    }

    boolean isNewerThan(StoredRecord other) {
        return incarnation == other.incarnation && revision > other.revision;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StoredRecord
                && key.equals(((StoredRecord) other).key)
                && text.equals(((StoredRecord) other).text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
