package org.tektonik.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Download;
import org.tektonik.contract.Feed;
import org.tektonik.contract.right.Api;
import org.tektonik.contract.right.Needs;
import org.tektonik.persistence.SqlErrors;

/** Takes a call of one API past the guard, into its transaction and to the implementation of its operation. */
record Dispatch(Gateway gateway, Api api) implements InvocationHandler {
    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
            throws Throwable {
        if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
                case "equals" -> proxy == Objects.requireNonNull(arguments)[0];
                case "hashCode" -> System.identityHashCode(proxy);
                default -> "The " + api.word() + " API";
            };
        }
        if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        }
        Guard.check(gateway.caller(), api, Objects.requireNonNull(method.getAnnotation(Needs.class)));
        Function<Call, Optional<Object>> operation = call -> perform(call, method, arguments);
        if (method.getReturnType() == Feed.class) {
            return lazyFeed(operation);
        }
        Object result = gateway.run(api, !readsStream(method), operation).orElse(null);
        return result instanceof Download download ? lazyDownload(download, operation) : result;
    }

    private Feed<Object> lazyFeed(Function<Call, Optional<Object>> operation) {
        return consumer -> gateway.run(api, false, call -> {
            Feed<?> feed = (Feed<?>) operation.apply(call).orElseThrow();
            feed.forEach(consumer);
            return feed;
        });
    }

    /** The first run gave the name and any refusal. Its transaction is over, so the body needs a run of its own. */
    private Download lazyDownload(Download first, Function<Call, Optional<Object>> operation) {
        return new Download(first.fileName(), first.mediaType(), out -> {
            try {
                gateway.run(
                        api,
                        false,
                        call -> write((Download) operation.apply(call).orElseThrow(), out));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }

    private static Download write(Download download, OutputStream out) {
        try {
            download.body().writeTo(out);
            return download;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean readsStream(Method method) {
        return List.of(method.getParameterTypes()).contains(InputStream.class);
    }

    private static Optional<Object> perform(Call call, Method method, @Nullable Object @Nullable [] arguments) {
        try {
            return Optional.ofNullable(method.invoke(Operations.implementation(method, call), arguments));
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw SqlErrors.translate(e.getCause() instanceof Exception cause ? cause : e);
        } catch (IllegalAccessException e) {
            throw new LinkageError("The contract's interfaces must be public.", e);
        }
    }
}
