package java.lang;

// What a switch throws if no case matches, and a record pattern if an accessor throws.
public final class MatchException extends RuntimeException {
    public MatchException(String message, Throwable cause) {}
}
