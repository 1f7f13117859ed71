package org.tektonik.persistence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Gathers items and hands them on a batch at a time, so that memory does not grow with their number. */
public final class Batches<T> implements Consumer<T> {
    private final int size;
    private final Consumer<List<T>> handler;
    private List<T> gathered = new ArrayList<>();

    public Batches(int size, Consumer<List<T>> handler) {
        this.size = size;
        this.handler = handler;
    }

    @Override
    public void accept(T item) {
        gathered.add(item);
        if (gathered.size() >= size) {
            flush();
        }
    }

    public void flush() {
        if (!gathered.isEmpty()) {
            List<T> batch = gathered;
            gathered = new ArrayList<>();
            handler.accept(batch);
        }
    }
}
