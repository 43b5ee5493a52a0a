package org.flexgrid.netconf.device;

import com.google.common.base.Ascii;
import org.jspecify.annotations.Nullable;

/** Makes a device's own words fit for a log, a terminal and an annotation. */
public final class Text {
    private static final int LONGEST = 600;

    private Text() {}

    public static String line(@Nullable String text) {
        return Ascii.truncate(String.valueOf(text), LONGEST, "...").replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp} ]+", " ");
    }
}
