package org.tektonik.client;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import org.tektonik.contract.Feed;

/**
 * A streamed request body. It is produced on the caller's thread and only as fast as the network takes it, so the
 * producer's own exceptions reach the caller. A body that fails is never ended, and the server sees it cut off.
 */
final class Upload extends OutputStream implements Flow.Publisher<ByteBuffer>, Flow.Subscription {
    private static final int CHUNK_BYTES = 64 << 10;

    /** Stops the producer when the exchange is over before the body is. */
    private static final class Unwanted extends RuntimeException {}

    private final Patience patience;
    private final CompletableFuture<Flow.Subscriber<? super ByteBuffer>> network = new CompletableFuture<>();
    private CompletableFuture<Boolean> woken = new CompletableFuture<>();
    private long demand;
    private boolean cancelled;

    Upload(Patience patience) {
        this.patience = patience;
    }

    /** Sends a {@link Feed} as JSON lines, or an {@link InputStream} as it is. */
    void send(Object body, CompletableFuture<?> answer) {
        var unused = answer.whenComplete((result, failure) -> cancel());
        try {
            OutputStream out = new BufferedOutputStream(this, CHUNK_BYTES);
            if (body instanceof Feed<?> feed) {
                feed.forEach(item -> writeLine(item, out));
            } else {
                ((InputStream) body).transferTo(out);
            }
            out.flush();
            awaitDemand().onComplete();
        } catch (Unwanted e) {
            // The answer tells why.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void writeLine(Object item, OutputStream out) {
        try {
            out.write(ContractJson.MAPPER.writeValueAsBytes(item));
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        awaitDemand().onNext(ByteBuffer.wrap(Arrays.copyOfRange(bytes, offset, offset + length)));
    }

    private Flow.Subscriber<? super ByteBuffer> awaitDemand() {
        while (true) {
            CompletableFuture<Boolean> next;
            synchronized (this) {
                if (cancelled) {
                    throw new Unwanted();
                }
                if (demand > 0) {
                    demand--;
                    break;
                }
                next = new CompletableFuture<>();
                woken = next;
            }
            patience.await(next);
        }
        return network.join();
    }

    @Override
    public void subscribe(Flow.Subscriber<? super ByteBuffer> subscriber) {
        subscriber.onSubscribe(this);
        if (!network.complete(subscriber)) {
            subscriber.onError(new IOException("A streamed body cannot be sent twice."));
        }
    }

    @Override
    public synchronized void request(long count) {
        demand += Math.min(count, Integer.MAX_VALUE);
        woken.complete(true);
    }

    @Override
    public synchronized void cancel() {
        cancelled = true;
        woken.complete(true);
    }
}
