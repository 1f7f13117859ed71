package org.tektonik.client;

import jakarta.ws.rs.Path;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Ais;

/**
 * Stands behind one interface of the contract: the archive itself, or an API below it.
 *
 * @param dispatch what becomes of a request: it is sent, or only noted for a {@link Selection}
 */
record Resource(
        Transport transport, String path, Map<String, String> headers, Function<Request, @Nullable Object> dispatch)
        implements InvocationHandler {

    static AisClient root(Transport transport) {
        return new Resource(transport, Ais.BASE_PATH, Map.of(), new Answers(transport)::to).as(AisClient.class);
    }

    AisClient dispatchingTo(Function<Request, @Nullable Object> other) {
        return new Resource(transport, path, headers, other).as(AisClient.class);
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given) throws Throwable {
        Object[] arguments = given == null ? new Object[0] : given;
        if (method.getDeclaringClass() == Object.class) {
            return method.getName().equals("equals")
                    ? Boolean.valueOf(isBehind(arguments[0]))
                    : method.invoke(this, arguments);
        }
        if (Request.verbOf(method).isPresent()) {
            return dispatch.apply(Request.of(path, headers, method, arguments));
        }
        if (method.isAnnotationPresent(Path.class)) {
            String below = Request.of(path, headers, method, arguments).target();
            return new Resource(transport, below, headers, dispatch).as(method.getReturnType());
        }
        return switch (method.getName()) {
            case "within" -> withHeader(Ais.TRANSACTION_HEADER, arguments[0].toString());
            case "asPublic" -> withHeader(Ais.AUDIENCE_HEADER, "public");
            case "select" -> new Selection<>(this, ((Class<?>) arguments[0]).asSubclass(Record.class));
            default -> InvocationHandler.invokeDefault(proxy, method, arguments);
        };
    }

    private boolean isBehind(@Nullable Object other) {
        return other != null && Proxy.isProxyClass(other.getClass()) && equals(Proxy.getInvocationHandler(other));
    }

    private AisClient withHeader(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Resource(transport, path, Map.copyOf(more), dispatch).as(AisClient.class);
    }

    private <T> T as(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this));
    }

    @Override
    public String toString() {
        return transport.address() + path;
    }
}
