package org.flexgrid.pce.solver.search;

/** A first-in, first-out queue of at most a fixed number of ints. */
final class IntQueue {
    private final int[] items;
    private int head;
    private int size;

    IntQueue(int capacity) {
        items = new int[capacity];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    void add(int item) {
        items[(head + size++) % items.length] = item;
    }

    int remove() {
        int item = items[head];
        head = (head + 1) % items.length;
        size--;
        return item;
    }
}
