import java.util.NoSuchElementException;

/** A queue with a bug that takes four calls to show. It has no annotation: try `bohne scan`. */
public class TicketQueue {
    private static class Node {
        int ticket;
        Node next;
    }

    private Node head;
    private Node tail;
    private int size;

    public void add(int ticket) {
        Node node = new Node();
        node.ticket = ticket;
        if (tail == null) {
            head = node;
        } else {
            tail.next = node;
        }
        tail = node;
        size++;
    }

    public int take() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        int ticket = head.ticket;
        head = head.next;
        size--;
        return ticket;
    }
}
