package org.flexgrid.pce.app.rest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import javax.ws.rs.container.ContainerRequestContext;
import javax.ws.rs.container.ContainerResponseContext;
import javax.ws.rs.container.ContainerResponseFilter;
import javax.ws.rs.core.HttpHeaders;

/** Compresses large replies for clients that accept gzip, and states each reply's length, since Jersey buffers none of ours. */
public final class CompressionFilter implements ContainerResponseFilter {
    private static final int LEAST_BYTES = 4096;
    private static final Pattern GZIP = Pattern.compile("(?i)(^|,)\\s*gzip\\s*(?:$|,|;(?!\\s*q=0(\\.0*)?\\s*($|,)))");

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) throws IOException {
        if (!(response.getEntity() instanceof byte[])) {
            return;
        }
        byte[] body = (byte[]) response.getEntity();
        response.getHeaders().add(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        if (body.length >= LEAST_BYTES
                && GZIP.matcher(Objects.requireNonNullElse(request.getHeaderString(HttpHeaders.ACCEPT_ENCODING), ""))
                        .find()) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream gzip = new GZIPOutputStream(packed)) {
                gzip.write(body);
            }
            body = packed.toByteArray();
            response.setEntity(body);
            response.getHeaders().putSingle(HttpHeaders.CONTENT_ENCODING, "gzip");
        }
        response.getHeaders().putSingle(HttpHeaders.CONTENT_LENGTH, body.length);
    }
}
