package org.flexgrid.pce.routing;

import java.util.Arrays;

/** A binary heap of int values under double keys, which allocates only to grow. */
public final class MinHeap {
    private double[] keys = new double[64];
    private int[] values = new int[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public void add(double key, int value) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        int at = size++;
        while (at > 0 && keys[(at - 1) >> 1] > key) {
            at = move((at - 1) >> 1, at);
        }
        keys[at] = key;
        values[at] = value;
    }

    /** Removes a value with the lowest key. */
    public int poll() {
        int lowest = values[0];
        size--;
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= keys[size]) {
                break;
            }
            at = move(child, at);
        }
        move(size, at);
        return lowest;
    }

    private int move(int from, int to) {
        keys[to] = keys[from];
        values[to] = values[from];
        return from;
    }
}
