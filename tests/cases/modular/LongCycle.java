// flags --method Ring.m49 --disable search
// expect Ring.m49 verified

// These methods share one summary, which has to cover the fields of what a constructor makes.
class Link {
    Link unused;

    Link(int n) /*: ensures "True" */ {
        if (n > 0) Ring.m0(n - 1);
    }
}

class Ring {
    static void m0(int n) { m1(n); }
    static void m1(int n) { m2(n); }
    static void m2(int n) { m3(n); }
    static void m3(int n) { m4(n); }
    static void m4(int n) { m5(n); }
    static void m5(int n) { m6(n); }
    static void m6(int n) { m7(n); }
    static void m7(int n) { m8(n); }
    static void m8(int n) { m9(n); }
    static void m9(int n) { m10(n); }
    static void m10(int n) { m11(n); }
    static void m11(int n) { m12(n); }
    static void m12(int n) { m13(n); }
    static void m13(int n) { m14(n); }
    static void m14(int n) { m15(n); }
    static void m15(int n) { m16(n); }
    static void m16(int n) { m17(n); }
    static void m17(int n) { m18(n); }
    static void m18(int n) { m19(n); }
    static void m19(int n) { m20(n); }
    static void m20(int n) { m21(n); }
    static void m21(int n) { m22(n); }
    static void m22(int n) { m23(n); }
    static void m23(int n) { m24(n); }
    static void m24(int n) { m25(n); }
    static void m25(int n) { m26(n); }
    static void m26(int n) { m27(n); }
    static void m27(int n) { m28(n); }
    static void m28(int n) { m29(n); }
    static void m29(int n) { m30(n); }
    static void m30(int n) { m31(n); }
    static void m31(int n) { m32(n); }
    static void m32(int n) { m33(n); }
    static void m33(int n) { m34(n); }
    static void m34(int n) { m35(n); }
    static void m35(int n) { m36(n); }
    static void m36(int n) { m37(n); }
    static void m37(int n) { m38(n); }
    static void m38(int n) { m39(n); }
    static void m39(int n) { m40(n); }
    static void m40(int n) { m41(n); }
    static void m41(int n) { m42(n); }
    static void m42(int n) { m43(n); }
    static void m43(int n) { m44(n); }
    static void m44(int n) { m45(n); }
    static void m45(int n) { m46(n); }
    static void m46(int n) { m47(n); }
    static void m47(int n) { m48(n); }
    static void m48(int n) { m49(n); }
    static void m49(int n) { new Link(n); }
}
