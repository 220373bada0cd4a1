// expect A.privateCallBroken violated invariant
// expect A.viaHelper verified
// expect A.A verified
// expect B.B verified
// expect B.oldParam unproved
// expect B.paramInEnsures verified
// expect B.oldInBody verified
// expect B.shadow unproved
// expect B.exceptionalOnly unproved
// expect B.callsThrower unproved
// expect B.catchOther unproved
// expect B.wrapCall unproved
// expect B.overflowCall unproved
// expect B.boxed verified
// expect B.enumIs verified
// expect B.enumWrong violated postcondition
// expect B.pattern verified
// expect B.nullCaller violated precondition
// expect B.longs verified
// expect B.bits verified
// expect B.listAdd unproved
// expect B.printing verified
// expect B.sizeOf verified
// expect B.genericGet verified
// expect B.name verified
// expect B.usesName verified
// expect Sub.f violated precondition|null-dereference
// expect Sub.g violated postcondition
// expect Point.Point violated postcondition
// expect Outer.use verified
// expect Inner.get verified
// expect B.finalGhost verified
// expect B.loopNoAssume unproved
// expect B.recursive verified
// expect B.strEq verified
// JML's defaults and clauses among the rest of Java: helpers, overriding, enums, generics, records.

import java.util.*;

class A {
    private int lo, hi;
    private int[] buf;
    //@ invariant lo <= hi;
    //@ requires 0 <= n < 100;
    A(int n) { init(n); }
    //@ requires 0 <= n < 100; assignable buf, hi; ensures buf != null && hi == n;
    private /*@ helper @*/ void init(int n) { buf = new int[n]; hi = n; }
    //@ ensures true;
    private void touch() {}
    //@ requires hi < 100;
    void privateCallBroken() { lo = hi + 1; touch(); lo = hi; }
    //@ requires hi < 100;
    void viaHelper() { lo = hi + 1; peek(); lo = hi; }
    //@ ensures \result == buf.length;
    private /*@ helper pure @*/ int peek() { return buf.length; }
}
enum Color { RED, GREEN }
class Box<T> { T item; Box(T t) { item = t; } /*@ pure @*/ T get() { return item; } }
class B {
    int x;
    //@ ensures x == 0;
    B() {}
    //@ requires n < 100; ensures \result == n;
    static int oldParam(int n) { n++; return n; }
    //@ requires n < 100; ensures \result == n + 1;
    static int paramInEnsures(int n) { n++; return n; }
    //@ requires n < 100;
    static void oldInBody(int n) { n++; int k = n; /*@ assert \old(n) + 1 == n && \old(k) == k; @*/ }
    //@ requires x == 1; ensures (\forall int x; 0 <= x < 3; x == 1);
    void shadow() {}
    //@ exceptional_behavior requires n < 0; signals_only IllegalStateException;
    static void exceptionalOnly(int n) {}
    //@ exceptional_behavior signals_only IllegalStateException, IllegalArgumentException;
    static void thrower() { throw new IllegalArgumentException(); }
    //@ ensures false;
    static void callsThrower() { thrower(); }
    //@ normal_behavior ensures true;
    static void catchOther() { try { thrower(); } catch (IllegalStateException e) {} }
    static /*@ pure code_java_math @*/ int inc(int n) { return n + 1; }
    //@ ensures inc(n) > n;
    static void wrapCall(int n) {}
    //@ requires n < Integer.MAX_VALUE;
    static /*@ pure @*/ int succ(int n) { return n + 1; }
    //@ ensures succ(n) > n;
    static void overflowCall(int n) {}
    //@ requires i > 0; ensures \result == i;
    static int boxed(Integer i) { return i; }
    //@ ensures \result <==> c == Color.RED;
    static boolean enumIs(Color c) { return c != Color.GREEN; }
    //@ ensures \result == Color.RED;
    static Color enumWrong() { return Color.GREEN; }
    //@ ensures o instanceof B b ==> \result == b.x;
    static int pattern(Object o) { return o instanceof B b ? b.x : 0; }
    static void needs(int[] a) {}
    static void nullCaller() { needs(null); }
    //@ ensures \result == (long) a * 2 && (\forall long k; 0 <= k < \result; k < 2L * a);
    static long longs(int a) { return 2L * a; }
    //@ requires n >= 0; ensures \result == (n & 1) && \result == n % 2;
    static int bits(int n) { return n & 1; }
    static /*@ pure @*/ void listAdd(List<Integer> l) { l.add(1); }
    //@ assignable \nothing;
    static void printing(int n) { System.out.println("n" + n); }
    //@ ensures \result == l.size();
    static int sizeOf(List<String> l) { return l.size(); }
    //@ ensures \result == b.get().x;
    static int genericGet(Box<B> b) { return b.get().x; }
    static final String NAME = "b";
    static String name() { return NAME; }
    static int usesName() { return name().length(); }
    //@ static final ghost int LIMIT = 5;
    //@ ensures LIMIT == 5;
    static void finalGhost() {}
    static void loopNoAssume(int n) {
        //@ loop_invariant n > 0;
        while (n > 5) n--;
    }
    //@ requires 0 <= n < 100; ensures \result == n; measured_by n;
    static int recursive(int n) { return n == 0 ? 0 : 1 + recursive(n - 1); }
    //@ ensures \result == a.equals(b);
    static boolean strEq(String a, String b) { return a.equals(b); }
}
class Sup {
    //@ ensures true;
    void f(/*@ nullable @*/ B b) {}
    B g() { return new B(); }
}
class Sub extends Sup {
    //@ also ensures true;
    void f(B b) { b.x = 1; }
    B g() { return null; }
}
record Point(int x, /*@ nullable @*/ String s) {
    //@ ensures this.x == x + 1;
    Point(int x, String s) { this.x = x; this.s = s; }
}
class Outer {
    int v;
    class Inner {
        //@ ensures \result == v;
        int get() { return v; }
    }
    //@ ensures \result == v;
    int use() { return new Inner().get(); }
}
