package org.flexgrid.pce.format.network;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What makes two link entries alike: their ends in order, and a tag such as an id or a length. */
final class EntryKey {
    private final String from;
    private final String to;
    private final Optional<?> tag;

    EntryKey(String from, String to, Optional<?> tag) {
        this.from = from;
        this.to = to;
        this.tag = tag;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EntryKey
                && from.equals(((EntryKey) other).from)
                && to.equals(((EntryKey) other).to)
                && tag.equals(((EntryKey) other).tag);
    }

    @Override
    public int hashCode() {
        return Objects.hash(from, to, tag);
    }
}
