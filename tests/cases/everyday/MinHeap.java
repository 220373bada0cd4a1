// expect MinHeap.push verified
// expect MinHeap.pop verified
// expect Grid.Grid verified
// expect Grid.sum verified
// expect Grid.transpose verified
// expect Probing.indexOf verified

import java.util.Arrays;
import java.util.NoSuchElementException;

public class MinHeap {
    private int[] heap = new int[8];
    private int size;

    //: invariant "heap ~= null & 0 <= size & size <= heap..length & 0 < heap..length";

    public void push(int value) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, size * 2);
        }
        int i = size++;
        while (i > 0 && heap[(i - 1) / 2] > value) {
            heap[i] = heap[(i - 1) / 2];
            i = (i - 1) / 2;
        }
        heap[i] = value;
    }

    public int pop() throws NoSuchElementException {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        int top = heap[0];
        int value = heap[--size];
        int i = 0;
        for (int half = size >>> 1; i < half; ) {
            int child = (i << 1) + 1;
            if (child + 1 < size && heap[child + 1] < heap[child]) {
                child++;
            }
            if (value <= heap[child]) {
                break;
            }
            heap[i] = heap[child];
            i = child;
        }
        heap[i] = value;
        return top;
    }
}

class Grid {
    private final int[][] cells;

    /*: invariant "cells ~= null & (ALL i. 0 <= i & i < cells..length -->
                       cells.[i] ~= null & cells.[i]..length = cells..length)"; */

    public Grid(int n) /*: requires "n >= 0" */ {
        cells = new int[n][];
        for (int i = 0; i < n; i++) {
            cells[i] = new int[n];
        }
    }

    public int sum() {
        int total = 0;
        for (int[] row : cells) {
            for (int j = 0; j < cells.length; j++) {
                total += row[j];
            }
        }
        return total;
    }

    public void transpose() /*: modifies "Array.arrayState" */ {
        for (int i = 0; i < cells.length; i++) {
            for (int j = 0; j < i; j++) {
                int kept = cells[i][j];
                cells[i][j] = cells[j][i];
                cells[j][i] = kept;
            }
        }
    }
}

class Probing {
    private Object[] slots = new Object[16];

    //: invariant "slots ~= null & slots..length > 0";

    public int indexOf(Object key) /*: requires "key ~= null" ensures "result >= -1" */ {
        int mask = slots.length - 1;
        for (int i = key.hashCode() & mask, tries = 0; tries <= mask; i = (i + 1) & mask, tries++) {
            if (slots[i] == null) {
                return -1;
            }
            if (key.equals(slots[i])) {
                return i;
            }
        }
        return -1;
    }
}
