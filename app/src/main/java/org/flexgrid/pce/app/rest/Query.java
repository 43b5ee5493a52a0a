package org.flexgrid.pce.app.rest;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The query parameters that a route takes. One with no such annotation takes none. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Query {
    /** For a route whose own reader refuses the keys that it does not know. */
    String ANY = "*";

    String[] value();
}
