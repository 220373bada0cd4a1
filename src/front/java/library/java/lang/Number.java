package java.lang;

public abstract class Number {
    public native int intValue();
    public native long longValue();
    public native float floatValue();
    public native double doubleValue();
    public byte byteValue() { return (byte) intValue(); }
    public short shortValue() { return (short) intValue(); }
}
