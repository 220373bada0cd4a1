// expect QuietText.printed verified
// expect QuietText.joined verified
import java.util.*;

class QuietText {
    static int count;
    int[] slots;

    static class Item { int size; public String toString() { return "item " + size; } }

    static void printed() {
        List<Item> list = new ArrayList<>();
        list.add(new Item());
        count = 0;
        System.out.println(list);
        assert count == 0 && list.size() == 1;
    }

    String joined(Object any) {
        slots = new int[1];
        String text = "" + any;
        assert slots[0] == 0;
        return text;
    }
}
