package java.util;

public class Collections {
    public static <T> List<T> emptyList() { return java.util.EmptyList.<T>get(false); }
    public static <T> Set<T> emptySet() { return FixedSet.<T>empty(false); }
    public static <K, V> Map<K, V> emptyMap() { return FixedMap.<K, V>empty(false); }
    public static <T> Comparator<T> reverseOrder() { return NaturalOrder.<T>get(true); }
    public static <T> List<T> singletonList(T element) { return new FixedList<T>().with(element).freeze(); }
    public static <T extends Comparable<? super T>> void sort(List<T> list) { list.sort(null); }
    public static <T> void sort(List<T> list, Comparator<? super T> order) { list.sort(order); }

    public static void swap(List<?> list, int i, int j) {
        List<Object> items = (List<Object>) list;
        items.set(i, items.set(j, items.get(i)));
    }

    public static void reverse(List<?> list) { list.reverse$(); }
    public static void shuffle(List<?> list) { list.shuffle$(); }

    public static <T> List<T> nCopies(int count, T element) {
        Stores.checkCapacity(count);
        return new FixedList<T>().withCopies(count, element).freeze();
    }

    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> elements) {
        return (T) Ranks.extreme(Stores.of(elements), null, true);
    }

    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> elements) {
        return (T) Ranks.extreme(Stores.of(elements), null, false);
    }

    public static <T> T min(Collection<? extends T> elements, Comparator<? super T> order) {
        return (T) Ranks.extreme(Stores.of(elements), order, true);
    }

    public static <T> T max(Collection<? extends T> elements, Comparator<? super T> order) {
        return (T) Ranks.extreme(Stores.of(elements), order, false);
    }

    // Only where the view is copied or returned at once, so a copy will do for it.
    public static <T> List<T> unmodifiableList(List<? extends T> list) {
        Store source = Stores.of(list);
        if (Stores.isFrozen(source) && Model.perhaps())
            return (List<T>) list;
        return new FixedList<T>().withAll(source).freeze();
    }
}
