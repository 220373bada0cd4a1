package java.util;

public interface Comparator<T> {
    /*: public ghost specvar comparatorRank :: "obj => int";
        public ghost specvar comparesNull :: bool; */

    int compare(T first, T second) /*: ensures "True" */;

    default int $compare(T first, T second) {
        boolean takesThem = false;
        //: takesThem := "first ~= null & second ~= null | this..comparesNull"
        if (!takesThem)
            throw new NullPointerException();
        Model.runKeyExtractors();
        Model.consult(this);
        int answer = 0;
        /*: answer := "Ordering.comparison ((this..comparatorRank) first)
                           ((this..comparatorRank) second) this first second" */
        return answer;
    }

    static <T extends Comparable<? super T>> Comparator<T> naturalOrder() { return NaturalOrder.<T>get(false); }
    static <T extends Comparable<? super T>> Comparator<T> reverseOrder() { return NaturalOrder.<T>get(true); }
}
