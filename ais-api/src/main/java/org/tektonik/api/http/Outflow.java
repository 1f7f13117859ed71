package org.tektonik.api.http;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The body of a streamed answer. What the client is not ready for waits on disk, so the transaction that produces it
 * ends at the archive's pace and not at the client's. Nothing is sent before the first chunk is full, so that a
 * refusal can still become a problem document.
 */
final class Outflow extends OutputStream {
    private static final long MAX_BACKLOG = 512L << 20;
    private static final Duration STALL_LIMIT = Duration.ofMinutes(1);

    private final HttpServerResponse response;
    private final ByteArrayOutputStream chunk = new ByteArrayOutputStream();
    private @Nullable Spool backlog;
    private long backlogSent;
    private CompletableFuture<?> lastWrite = CompletableFuture.completedFuture(true);
    private boolean begun;
    private boolean clientGone;

    Outflow(HttpServerResponse response) {
        this.response = response;
    }

    /** Whether the status has gone out, and can no longer tell of a failure. */
    boolean hasBegun() {
        return begun;
    }

    boolean isClientGone() {
        return clientGone;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        chunk.write(bytes, offset, length);
        if (chunk.size() >= Spool.CHUNK) {
            passOn();
        }
    }

    /** Sends the rest, at the client's pace, and ends the answer. */
    void finish() throws IOException {
        sendBacklog(true);
        response.end(Buffer.buffer(chunk.toByteArray()));
    }

    void release() {
        if (backlog != null) {
            backlog.close();
        }
    }

    private void passOn() throws IOException {
        byte[] bytes = chunk.toByteArray();
        chunk.reset();
        sendBacklog(backlog != null && backlog.size() > MAX_BACKLOG);
        if ((backlog == null || backlog.size() == 0) && isReady()) {
            send(bytes);
        } else {
            backlog = backlog == null ? new Spool() : backlog;
            backlog.append(bytes);
        }
    }

    private void sendBacklog(boolean all) throws IOException {
        Spool waiting = backlog;
        while (waiting != null && waiting.size() > 0 && (all || isReady())) {
            if (!isReady()) {
                awaitClient();
            }
            byte[] bytes = waiting.chunkAt(backlogSent);
            send(bytes);
            backlogSent += bytes.length;
            if (backlogSent == waiting.size()) {
                waiting.clear();
                backlogSent = 0;
            }
        }
    }

    private boolean isReady() throws IOException {
        if (response.closed()) {
            throw gone(null);
        }
        return !response.writeQueueFull();
    }

    private void send(byte[] bytes) {
        if (!begun) {
            begun = true;
            response.setChunked(true);
        }
        lastWrite = response.write(Buffer.buffer(bytes)).toCompletionStage().toCompletableFuture();
    }

    private void awaitClient() throws IOException {
        try {
            lastWrite.get(STALL_LIMIT.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw gone(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw gone(e);
        }
    }

    private IOException gone(@Nullable Exception cause) {
        clientGone = true;
        return new IOException("The client has gone, or reads no more.", cause);
    }
}
