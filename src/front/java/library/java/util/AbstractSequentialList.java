package java.util;

// Every member is listed, so that a name which is not here is known not to be inherited.
public abstract class AbstractSequentialList<E> extends AbstractList<E> {}
