package java.util;

public class Collections {
    public static <T> List<T> emptyList() { return java.util.EmptyList.<T>get(false); }
    public static <T> List<T> singletonList(T element) { return new FixedList<T>().with(element).freeze(); }
    public static <T extends Comparable<? super T>> void sort(List<T> list) { list.sort(null); }
    public static <T> void sort(List<T> list, Comparator<? super T> order) { list.sort(order); }

    public static void swap(List<?> list, int i, int j) {
        List<Object> items = (List<Object>) list;
        items.set(i, items.set(j, items.get(i)));
    }

    public static void reverse(List<?> list) { list.reverse$(); }
}
