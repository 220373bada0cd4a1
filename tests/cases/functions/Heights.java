// expect Heights.lift verified
// expect Heights.liftAny violated null-dereference
// That a stored height is not negative takes an induction, and is why a higher side is not empty.

/*@ nullable_by_default code_bigint_math @*/
class Heights {
    static class Tree {
        int height;
        Tree left, right;
    }

    static /*@ pure @*/ int height(Tree t) {
        return t == null ? 0 : t.height;
    }

    static /*@ pure @*/ boolean measured(Tree t) {
        return t == null
            || t.height == 1 + Math.max(height(t.left), height(t.right)) && measured(t.left) && measured(t.right);
    }

    //@ requires t != null && measured(t.left) && measured(t.right);
    //@ requires (\forall Tree v, w; \reaches(left, right, t, v); !(\reaches(left, right, v.left, w) && \reaches(left, right, v.right, w)));
    //@ requires height(t.left) > height(t.right);
    static int lift(Tree t) {
        return t.left.height;
    }

    //@ requires t != null && measured(t.left) && height(t.left) > height(t.right);
    static int liftAny(Tree t) {
        return t.left.height;
    }
}
