package org.tektonik.api.http;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.tektonik.api.StrictJson;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Feed;

/** Reads the contract's records and feeds as JSON, whatever Content-Type says, since curl's default is a form's. */
@Provider
public final class RequestBodies implements MessageBodyReader<Object> {
    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type.getPackageName().startsWith(Ais.class.getPackageName());
    }

    @Override
    public Object readFrom(
            Class<Object> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        if (Feed.class.isAssignableFrom(type)) {
            Class<?> item = (Class<?>) ((ParameterizedType) genericType).getActualTypeArguments()[0];
            ReceivedFeed<?> feed = ReceivedFeed.spool(body, item);
            CurrentRequestManager.get().registerCompletionCallback(failure -> feed.close());
            return feed;
        }
        return StrictJson.read(body.readNBytes(StrictJson.MAX_BYTES + 1), type);
    }
}
