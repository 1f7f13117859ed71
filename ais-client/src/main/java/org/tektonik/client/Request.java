package org.tektonik.client;

import com.fasterxml.jackson.databind.JavaType;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;
import org.tektonik.contract.Worded;

/** One call of an operation, put in HTTP's terms by the operation's annotations. */
final class Request {
    private final Method operation;
    private final Map<String, String> headers;
    private final List<String> query = new ArrayList<>();
    private String path;
    private JavaType result;
    private @Nullable Object body;

    private Request(String parent, Map<String, String> headers, Method operation) {
        Path own = operation.getAnnotation(Path.class);
        this.operation = operation;
        this.headers = new HashMap<>(headers);
        this.path = own == null ? parent : parent + "/" + own.value();
        this.result = ContractJson.MAPPER.constructType(operation.getGenericReturnType());
    }

    static Request of(String parent, Map<String, String> headers, Method operation, Object[] arguments)
            throws ReflectiveOperationException {
        Request request = new Request(parent, headers, operation);
        Parameter[] parameters = operation.getParameters();
        for (int i = 0; i < parameters.length; i++) {
            if (!request.place(parameters[i], arguments[i])) {
                request.body = arguments[i];
            }
        }
        return request;
    }

    static Optional<String> verbOf(Method method) {
        return Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(HttpMethod::value)
                .findAny();
    }

    /** Puts a value where its annotation says, and tells whether it had one. */
    private boolean place(AnnotatedElement declaration, @Nullable Object value) throws ReflectiveOperationException {
        PathParam inPath = declaration.getAnnotation(PathParam.class);
        QueryParam inQuery = declaration.getAnnotation(QueryParam.class);
        HeaderParam inHeader = declaration.getAnnotation(HeaderParam.class);
        if (inPath != null) {
            String segment = encoded(Values.required(inPath.value(), value));
            path = path.replaceAll("\\{" + inPath.value() + "\\s*(:[^/]*)?}", segment);
        } else if (inQuery != null) {
            addQuery(inQuery.value(), value);
        } else if (inHeader != null) {
            if (value != null) {
                headers.put(inHeader.value(), spelled(value));
            }
        } else if (declaration.isAnnotationPresent(BeanParam.class)) {
            if (value != null) {
                for (RecordComponent component : value.getClass().getRecordComponents()) {
                    place(component.getAccessor(), component.getAccessor().invoke(value));
                }
            }
        } else {
            return false;
        }
        return true;
    }

    private void addQuery(String name, @Nullable Object value) {
        if (value instanceof Collection<?> values) {
            values.forEach(each -> addQuery(name, each));
        } else if (value != null) {
            query.add(name + "=" + encoded(value));
        }
    }

    private static String spelled(Object value) {
        return value instanceof Worded worded ? worded.word() : value.toString();
    }

    private static String encoded(Object value) {
        return URLEncoder.encode(spelled(value), StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** Asks for some attributes only, and has the answer read as another type. */
    void narrow(String attributes, JavaType narrowed) {
        addQuery("fields", attributes);
        result = narrowed;
    }

    String verb() {
        return verbOf(operation).orElseThrow();
    }

    String target() {
        return query.isEmpty() ? path : path + "?" + String.join("&", query);
    }

    Map<String, String> headers() {
        return headers;
    }

    @Nullable
    Object body() {
        return body;
    }

    String contentType() {
        Consumes consumes = operation.getAnnotation(Consumes.class);
        String first = consumes == null ? "application/json" : consumes.value()[0];
        return first.contains("*") ? "application/octet-stream" : first;
    }

    JavaType result() {
        return result;
    }
}
