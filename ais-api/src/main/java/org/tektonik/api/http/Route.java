package org.tektonik.api.http;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Download;

/**
 * An operation as one API offers it.
 *
 * @param api the first segment below the base path
 * @param template the rest of the path, such as {@code units/{id}}
 */
public record Route(String api, String verb, String template, Method operation) {
    private static final List<Route> ALL = Stream.of(Ais.class.getMethods())
            .filter(locator -> locator.isAnnotationPresent(Path.class))
            .flatMap(locator -> Stream.of(locator.getReturnType().getMethods())
                    .flatMap(operation -> verbOf(operation)
                            .map(verb -> new Route(pathOf(locator), verb, pathOf(operation), operation))))
            .sorted(Comparator.comparing(Route::path).thenComparing(Route::verb))
            .toList();

    /** Everything that the contract offers. */
    public static List<Route> all() {
        return ALL;
    }

    public String path() {
        return Ais.BASE_PATH + "/" + api + (template.isEmpty() ? "" : "/" + template);
    }

    /** Whether the segments that follow an API's name have the shape of this route's. */
    boolean matches(List<String> segments) {
        List<String> own = template.isEmpty() ? List.of() : List.of(template.split("/"));
        return own.size() == segments.size()
                && IntStream.range(0, own.size())
                        .allMatch(i -> own.get(i).startsWith("{") || own.get(i).equals(segments.get(i)));
    }

    /** The record that {@code ?fields=} selects from: the operation's result, or the items of its page, feed or list. */
    static Optional<Class<?>> itemOf(Method operation) {
        Type result = operation.getGenericReturnType();
        Type item = result instanceof ParameterizedType many ? many.getActualTypeArguments()[0] : result;
        return item instanceof Class<?> type && type.isRecord() && type != Download.class
                ? Optional.of(type)
                : Optional.empty();
    }

    private static Stream<String> verbOf(Method operation) {
        return Stream.of(operation.getAnnotations())
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .map(HttpMethod::value);
    }

    private static String pathOf(Method method) {
        Path path = method.getAnnotation(Path.class);
        return path == null ? "" : path.value();
    }
}
