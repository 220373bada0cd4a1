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
        Model.consult(this);
        int rank = 0;
        //: rank := "(this..comparatorRank) first"
        // The program's code need not give the same key twice.
        Model.runKeyExtractors();
        int answer = 0;
        //: answer := "Ordering.comparison rank ((this..comparatorRank) second) this first second"
        return answer;
    }

    static <T extends Comparable<? super T>> Comparator<T> naturalOrder() { return NaturalOrder.<T>get(false); }
    static <T extends Comparable<? super T>> Comparator<T> reverseOrder() { return NaturalOrder.<T>get(true); }
}
