"""What one package sees of another."""

import unittest

from harness import BohneTest

SHY = """package shy;
public class Shy {
    static final int FIELD = 1;
    private static final int SECRET = 1;
    static int method() { return 1; }
    public static int method;
    static class Nested { public static final int ID = 1; }
    public static void Nested() {}
    public class Inner { public static final int ID = 1; }
}"""
OPEN = """package open;
public class Open {
    public static final int FIELD = 2, SECRET = 2;
    public static int method() { return 2; }
    public static class Nested { public static final int ID = 2; }
    public static class Inner { public static final int ID = 2; }
    public enum Side { LEFT, RIGHT }
}"""
CLIENT = """import static open.Open.*;
import static open.Open.Side.values;
import static shy.Shy.*;
import static shy.Shy.method;
import static shy.Shy.Nested;
class Client {
    static void field() { assert FIELD == 2 && SECRET == 2; }
    static void call() { assert method() == 2; }
    static void nested() { assert Nested.ID == 2 && Inner.ID == 2; }
    static void supplied() { assert values().length == 2; }
}"""


class Packages(BohneTest):
    def verdicts(self, *words, **files):
        paths = [self.write(f"{name}.java", text) for name, text in files.items()]
        methods = self.report(*paths, *words, status=None)["methods"]
        return {method["name"]: method["verdict"] for method in methods}

    def test_a_static_import_brings_in_only_what_is_static_and_accessible(self):
        found = self.verdicts(Shy=SHY, Open=OPEN, Client=CLIENT)
        for name in ("field", "call", "nested", "supplied"):
            self.assertEqual(found[f"Client.{name}"], "verified", name)

    def test_a_static_import_from_a_missing_class_may_be_a_class(self):
        found = self.verdicts(
            Limits="class Limits { static final int MOST = 1; }",
            User="import static absent.Absent.Limits;"
            "class User { static void most() { assert Limits.MOST == 1; } }",
        )
        self.assertEqual(found["User.most"], "unsupported")

    def test_a_method_that_is_not_inherited_gets_no_bridge(self):
        found = self.verdicts(
            Top="package a; public class Top { Object get() { return null; } }",
            Middle="package b; public class Middle extends a.Top {}",
            Low="""package a;
            class Low extends b.Middle {
                String get() { return ""; }
                static void run() { Top top = new Low(); assert top.get() == null; }
            }""",
        )
        self.assertEqual(found["Low.run"], "verified")

    def test_a_method_of_another_package_does_not_implement_an_interface(self):
        found = self.verdicts(
            Top="package a; public class Top { int size() { return 1; } }",
            Low="""interface Sized { default int size() { return 1; } }
            class Low extends a.Top implements Sized {
                static void run() { Sized sized = new Low(); sized.size(); }
            }""",
        )
        self.assertEqual(found["Low.run"], "unsupported")


if __name__ == "__main__":
    unittest.main()
