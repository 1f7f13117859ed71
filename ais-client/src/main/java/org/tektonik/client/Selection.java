package org.tektonik.client;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Feed;
import org.tektonik.contract.Page;

/**
 * An attribute list, given as a record whose components bear the attributes' names.
 *
 * <pre>{@code
 * record Brief(UUID id, String title) {}
 * Page<Brief> hits = client.select(Brief.class).page(ais -> ais.access().findUnits(query, Paging.FIRST));
 * }</pre>
 *
 * Each function must make exactly one call and do nothing with its result, since it only shows which call is meant.
 */
public final class Selection<R extends Record> {
    private static final TypeFactory TYPES = ContractJson.MAPPER.getTypeFactory();

    private final Resource archive;
    private final Class<R> type;

    Selection(Resource archive, Class<R> type) {
        this.archive = archive;
        this.type = type;
    }

    public R one(Function<Ais, ?> call) {
        return type.cast(send(call, TYPES.constructType(type)));
    }

    @SuppressWarnings("unchecked") // The answer is read as this very type.
    public Page<R> page(Function<Ais, Page<?>> call) {
        return (Page<R>) send(call, TYPES.constructParametricType(Page.class, type));
    }

    @SuppressWarnings("unchecked") // As above.
    public Feed<R> feed(Function<Ais, Feed<?>> call) {
        return (Feed<R>) send(call, TYPES.constructParametricType(Feed.class, type));
    }

    private Object send(Function<Ais, ?> call, JavaType result) {
        List<Request> noted = new ArrayList<>();
        var unused = call.apply(archive.dispatchingTo(request -> {
            noted.add(request);
            return null;
        }));
        if (noted.size() != 1) {
            throw new IllegalArgumentException("A selection takes exactly one call, not " + noted.size() + ".");
        }
        String attributes = Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .collect(Collectors.joining(","));
        noted.get(0).narrow(attributes, result);
        return Objects.requireNonNull(archive.dispatch().apply(noted.get(0)));
    }
}
