package java.lang;

public interface Comparable<T> {
    //: public ghost specvar compareRank :: int;

    int compareTo(T other) /*: requires "other ~= null" */;

    default int $compareTo(T other) {
        other.$touch();
        Model.askHeirs();
        Model.consult(this);
        Model.consult(other);
        int answer = 0;
        //: answer := "Ordering.comparison (this..compareRank) (other..compareRank) null this other"
        return answer;
    }
}
