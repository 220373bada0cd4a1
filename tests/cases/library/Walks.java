// expect Walks.addsWhileEach unproved
// expect Walks.removesKeysWhileEach unproved
// expect Walks.clearsMapWhileEach unproved
// expect Walks.copiesEach verified
// expect Walks.vectorCounts violated exception
// expect Walks.sortsLinked verified
// expect Walks.changeBeforeState unproved

import java.util.*;

// What counts as a change during an iteration.
class Walks {
    static void addsWhileEach() {
        ArrayList<String> list = new ArrayList<>();
        list.add(null);
        list.forEach(item -> list.add(item));
    }

    static void removesKeysWhileEach() {
        HashMap<String, String> map = new HashMap<>();
        map.put(null, null);
        map.keySet().forEach(key -> map.clear());
    }

    static void clearsMapWhileEach() {
        HashMap<String, String> map = new HashMap<>();
        map.put(null, null);
        map.forEach((key, value) -> map.clear());
    }

    static void copiesEach() {
        ArrayList<String> list = new ArrayList<>(), copy = new ArrayList<>();
        list.add(null);
        list.forEach(item -> copy.add(item));
    }

    static void vectorCounts() {
        Vector<String> list = new Vector<>();
        list.add(null);
        Iterator<String> walk = list.iterator();
        list.remove("absent");
        walk.next();
    }

    static void sortsLinked() {
        LinkedList<String> list = new LinkedList<>();
        list.add(null);
        Iterator<String> walk = list.iterator();
        list.sort(null);
        walk.next();
    }

    static void changeBeforeState() {
        LinkedList<String> list = new LinkedList<>();
        Iterator<String> walk = list.iterator();
        list.add(null);
        try {
            walk.remove();
        } catch (IllegalStateException e) {
            list.clear();
        }
    }
}
