// expect Caller.forgetsInLoop violated assertion
// expect Caller.keeps verified
// expect Caller.keepsByFrame verified
// expect Caller.abandons verified

// A proof leaves out most of what such a callee writes, but nothing that the caller is about.
class Wide {
    int f0, f1, f2, f3, f4, f5, f6, f7, f8, f9;
    int f10, f11, f12, f13, f14, f15, f16, f17, f18, f19;
    int f20, f21, f22, f23, f24, f25, f26, f27, f28, f29;
    int f30, f31, f32, f33, f34, f35, f36, f37, f38, f39;
    int f40, f41, f42, f43, f44, f45, f46, f47, f48, f49;
    int f50, f51, f52, f53, f54, f55, f56, f57, f58, f59;
    int f60, f61, f62, f63, f64, f65, f66, f67, f68, f69;
    int f70, f71, f72, f73, f74, f75, f76, f77, f78, f79;
    int f80, f81, f82, f83, f84, f85, f86, f87, f88, f89;
    int f90, f91, f92, f93, f94, f95, f96, f97, f98, f99;
    int kept, restored;

    // Its own frame is false, but a caller may rely on it.
    void fill(int x) /*: modifies "Wide.f7" */ {
        scatter(x);
        restored++;
        restored--;
    }

    void scatter(int x) {
        if (x > 1000) scatter(x - 1);
        f0 = x; f1 = x; f2 = x; f3 = x; f4 = x; f5 = x; f6 = x; f7 = x; f8 = x; f9 = x;
        f10 = x; f11 = x; f12 = x; f13 = x; f14 = x; f15 = x; f16 = x; f17 = x; f18 = x; f19 = x;
        f20 = x; f21 = x; f22 = x; f23 = x; f24 = x; f25 = x; f26 = x; f27 = x; f28 = x; f29 = x;
        f30 = x; f31 = x; f32 = x; f33 = x; f34 = x; f35 = x; f36 = x; f37 = x; f38 = x; f39 = x;
        f40 = x; f41 = x; f42 = x; f43 = x; f44 = x; f45 = x; f46 = x; f47 = x; f48 = x; f49 = x;
        f50 = x; f51 = x; f52 = x; f53 = x; f54 = x; f55 = x; f56 = x; f57 = x; f58 = x; f59 = x;
        f60 = x; f61 = x; f62 = x; f63 = x; f64 = x; f65 = x; f66 = x; f67 = x; f68 = x; f69 = x;
        f70 = x; f71 = x; f72 = x; f73 = x; f74 = x; f75 = x; f76 = x; f77 = x; f78 = x; f79 = x;
        f80 = x; f81 = x; f82 = x; f83 = x; f84 = x; f85 = x; f86 = x; f87 = x; f88 = x; f89 = x;
        f90 = x; f91 = x; f92 = x; f93 = x; f94 = x; f95 = x; f96 = x; f97 = x; f98 = x; f99 = x;
    }
}

class Fragile {
    private Object part;

    Fragile(Wide w) throws Exception /*: requires "w ~= null" modifies "Wide.f7" */ {
        w.scatter(0);
        part = w;
        throw new Exception();
    }
}

class Caller {
    static void abandons(Wide w) {
        try {
            if (w != null) new Fragile(w);
        } catch (Exception e) {
            return;
        }
    }

    static void forgetsInLoop(Wide w, int n) {
        if (w == null) return;
        w.f99 = 1;
        for (int i = 0; i < n; i++) w.scatter(2);
        assert w.f99 == 1;
    }

    static void keeps(Wide w) {
        if (w == null) return;
        w.kept = 1;
        w.scatter(2);
        assert w.kept == 1;
    }

    static void keepsByFrame(Wide w) {
        if (w == null) return;
        w.restored = 1;
        w.fill(0);
        assert w.restored == 1;
    }
}
