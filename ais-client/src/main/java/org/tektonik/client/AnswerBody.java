package org.tektonik.client;

import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** The body of an answer, fetched as it is read. The JDK's own stream would wait for a dead server for ever. */
final class AnswerBody extends InputStream implements HttpResponse.BodySubscriber<InputStream> {
    /** What arrived at once, and the promise of what follows. The end has no buffers and no successor. */
    private record Arrival(
            List<ByteBuffer> buffers, @Nullable CompletableFuture<Arrival> next) {}

    private final Patience patience;
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private CompletableFuture<Arrival> arriving = new CompletableFuture<>();
    private @Nullable CompletableFuture<Arrival> unread = arriving;
    private Iterator<ByteBuffer> buffers = Collections.emptyIterator();
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    AnswerBody(Patience patience) {
        this.patience = patience;
    }

    @Override
    public CompletionStage<InputStream> getBody() {
        return subscription.thenApply(subscribed -> this);
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        given.request(1);
        subscription.complete(given);
    }

    @Override
    public void onNext(List<ByteBuffer> arrived) {
        CompletableFuture<Arrival> now = arriving;
        arriving = new CompletableFuture<>();
        now.complete(new Arrival(arrived, arriving));
    }

    @Override
    public void onError(Throwable failure) {
        subscription.completeExceptionally(failure);
        arriving.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        arriving.complete(new Arrival(List.of(), null));
    }

    @Override
    public int read() {
        return fill() ? buffer.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        if (length == 0) {
            return 0;
        }
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, buffer.remaining());
        buffer.get(into, offset, count);
        return count;
    }

    private boolean fill() {
        while (!buffer.hasRemaining()) {
            if (buffers.hasNext()) {
                buffer = buffers.next();
            } else if (unread == null) {
                return false;
            } else {
                Arrival arrival = patience.await(unread);
                buffers = arrival.buffers().iterator();
                unread = arrival.next();
                if (unread != null) {
                    subscription.join().request(1);
                }
            }
        }
        return true;
    }

    @Override
    public void close() {
        if (unread != null) {
            subscription.join().cancel();
        }
    }
}
