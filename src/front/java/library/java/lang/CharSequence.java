package java.lang;

public interface CharSequence {
    int length() /*: ensures "0 <= result" */;
}
