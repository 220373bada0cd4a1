package org.example;

import java.util.NoSuchElementException;

/**
 * A doubly-linked list with the usual operations at both ends. It may hold null, and may hold an
 * element more than once. Elements are compared by identity.
 *
 * @param <E> the type of the elements
 */
public class LinkedList<E> {
    private static final class Node<E> {
        final E item;
        Node<E> prev;
        Node<E> next;

        Node(E item) {
            this.item = item;
        }
    }

    private Node<E> first;
    private Node<E> last;
    private int size;

    /*:
      private specvar nodes :: objset;
      vardefs "nodes == {n. n ~= null & (first, n) : {(x, y). x..next = y}^*}";

      public specvar content :: objset;
      vardefs "content == {v. EX n. n : nodes & n..item = v}";

      public specvar count :: int;
      vardefs "count == size";

      public specvar front :: obj;
      vardefs "front == first..item";

      public specvar back :: obj;
      vardefs "back == last..item";

      invariant noLast: "first = null --> last = null";
      invariant ends: "first ~= null --> last : nodes & first..prev = null & last..next = null";
      invariant backLinks: "ALL n. n : nodes & n..next ~= null --> n..next..prev = n";
      invariant counted: "size = card nodes";
      invariant separate: "ALL list n. list : LinkedList & list : Object.alloc & list ~= this &
                               n : nodes --> n ~: list..nodes";
    */

    public LinkedList()
    /*: modifies content, count, front, back
        ensures "content = {} & count = 0" */
    {
    }

    public int size()
    /*: ensures "result = count" */
    {
        return size;
    }

    public boolean isEmpty()
    /*: ensures "result = (content = {})" */
    {
        return size == 0;
    }

    public E getFirst() throws NoSuchElementException
    /*: ensures "result = front & result : content" */
    {
        if (first == null) {
            throw new NoSuchElementException();
        }
        return first.item;
    }

    public E getLast() throws NoSuchElementException
    /*: ensures "result = back & result : content" */
    {
        if (last == null) {
            throw new NoSuchElementException();
        }
        return last.item;
    }

    public boolean contains(Object element)
    /*: ensures "result = (element : content)" */
    {
        return find(element) != null;
    }

    public void addFirst(E element)
    /*: modifies content, count, front, back
        ensures "content = old content Un {element} & count = old count + 1 & front = element &
                 (old count > 0 --> back = old back)" */
    {
        link(null, new Node<>(element), first);
    }

    public void addLast(E element)
    /*: modifies content, count, front, back
        ensures "content = old content Un {element} & count = old count + 1 & back = element &
                 (old count > 0 --> front = old front)" */
    {
        link(last, new Node<>(element), null);
    }

    public E removeFirst() throws NoSuchElementException
    /*: modifies content, count, front, back
        ensures "result = old front & old content = content Un {result} & count = old count - 1" */
    {
        if (first == null) {
            throw new NoSuchElementException();
        }
        return unlink(first);
    }

    public E removeLast() throws NoSuchElementException
    /*: modifies content, count, front, back
        ensures "result = old back & old content = content Un {result} & count = old count - 1" */
    {
        if (last == null) {
            throw new NoSuchElementException();
        }
        return unlink(last);
    }

    /** Removes the first occurrence of the element, and tells whether there was one. */
    public boolean remove(Object element)
    /*: modifies content, count, front, back
        ensures "result = (element : old content) &
                 (result --> old content = content Un {element} & count = old count - 1) &
                 (~result --> content = old content & count = old count)" */
    {
        Node<E> node = find(element);
        if (node == null) {
            return false;
        }
        unlink(node);
        return true;
    }

    public void clear()
    /*: modifies content, count, front, back
        ensures "content = {} & count = 0" */
    {
        first = null;
        last = null;
        size = 0;
    }

    private Node<E> find(Object element) {
        Node<E> node = first;
        while (node != null && node.item != element) {
            node = node.next;
        }
        return node;
    }

    /** Puts a new node between two neighbours, where null stands for an end of the list. */
    private void link(Node<E> before, Node<E> node, Node<E> after) {
        node.prev = before;
        node.next = after;
        if (before == null) {
            first = node;
        } else {
            before.next = node;
        }
        if (after == null) {
            last = node;
        } else {
            after.prev = node;
        }
        size++;
    }

    private E unlink(Node<E> node) {
        Node<E> before = node.prev;
        Node<E> after = node.next;
        if (before == null) {
            first = after;
        } else {
            before.next = after;
        }
        if (after == null) {
            last = before;
        } else {
            after.prev = before;
        }
        node.prev = null;
        node.next = null;
        size--;
        return node.item;
    }
}
