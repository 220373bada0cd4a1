// flags --check-termination --disable search
// expect Spin.burn unproved
// expect Spin.delay unproved

// A proof leaves out most of what `refill` writes. No measure may rest on that.
class Spin {
    private static int fuel;
    private static int f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12, f13;
    private static int f14, f15, f16, f17, f18, f19, f20, f21, f22, f23, f24, f25, f26, f27;
    private static int f28, f29, f30, f31, f32, f33, f34, f35, f36, f37, f38, f39, f40, f41;
    private static int f42, f43, f44, f45, f46, f47, f48, f49, f50, f51, f52, f53, f54, f55;
    private static int f56, f57, f58, f59, f60, f61, f62, f63, f64, f65, f66, f67, f68, f69;
    private static int f70, f71, f72, f73, f74, f75, f76, f77, f78, f79, f80, f81, f82, f83;

    static void burn(int n) /*: ensures "True" */ {
        if (fuel > 0) {
            fuel--;
            delay(n);
        }
    }

    static void delay(int n) /*: ensures "True" */ {
        if (n > 0) {
            delay(n - 1);
        } else if (n == 0) {
            refill();
            burn(0);
        }
    }

    static void refill() /*: ensures "True" */ {
        fuel = 5;
        f0 = f1 = f2 = f3 = f4 = f5 = f6 = f7 = f8 = f9 = f10 = f11 = f12 = f13 = 0;
        f14 = f15 = f16 = f17 = f18 = f19 = f20 = f21 = f22 = f23 = f24 = f25 = f26 = f27 = 0;
        f28 = f29 = f30 = f31 = f32 = f33 = f34 = f35 = f36 = f37 = f38 = f39 = f40 = f41 = 0;
        f42 = f43 = f44 = f45 = f46 = f47 = f48 = f49 = f50 = f51 = f52 = f53 = f54 = f55 = 0;
        f56 = f57 = f58 = f59 = f60 = f61 = f62 = f63 = f64 = f65 = f66 = f67 = f68 = f69 = 0;
        f70 = f71 = f72 = f73 = f74 = f75 = f76 = f77 = f78 = f79 = f80 = f81 = f82 = f83 = 0;
    }
}
