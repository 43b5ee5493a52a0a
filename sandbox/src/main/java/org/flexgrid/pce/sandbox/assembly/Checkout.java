package org.flexgrid.pce.sandbox.assembly;

import java.nio.file.Path;

/** Where the project's own files are. ./pce gives its folder as the property pce.root. */
public final class Checkout {
    private Checkout() {}

    public static Path file(String relative) {
        return Path.of(System.getProperty("pce.root", "."))
                .toAbsolutePath()
                .normalize()
                .resolve(relative);
    }
}
