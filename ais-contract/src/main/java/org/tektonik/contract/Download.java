package org.tektonik.contract;

import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A file that an API hands out. Its bytes are produced, from one snapshot, while the body is written. */
@Schema(type = SchemaType.STRING, format = "binary")
public record Download(String fileName, String mediaType, Body body) {
    /** Writes the bytes, and leaves the stream open. */
    @FunctionalInterface
    public interface Body {
        void writeTo(OutputStream out) throws IOException;
    }
}
