// expect Tally safe
// expect Directory safe
// An invariant that the class's own assert spells out, and a map that finds the nodes of a list.

import java.util.HashMap;
import java.util.Map;

class Tally {
    private static class Link { int amount; Link next; }

    private Link top;
    private int total;

    public void push(int amount) {
        Link link = new Link();
        link.amount = amount;
        link.next = top;
        top = link;
        total += amount;
        assert total == sum();
    }

    private int sum() {
        int sum = 0;
        for (Link link = top; link != null; link = link.next) sum += link.amount;
        return sum;
    }
}

class Directory {
    private static class Link { int id; Link before, after; }

    private final Map<Integer, Link> links = new HashMap<>();
    private Link first;

    public void add(int id) {
        if (links.containsKey(id)) return;
        Link link = new Link();
        link.id = id;
        link.after = first;
        if (first != null) first.before = link;
        first = link;
        links.put(id, link);
    }

    public void remove(int id) {
        Link link = links.remove(id);
        if (link == null) return;
        if (link == first) first = link.after;
        else link.before.after = link.after;
        if (link.after != null) link.after.before = link.before;
    }
}
