"""After an edit outside its file, the cache never answers for a class whose verdict has changed."""

from harness import BohneTest, require

CELL = "class Cell { int divisor = 1; int share() { return 12 / divisor; } }"
CALLER = "class Cell { int share() { return 12 / Other.get(); } }"


class Edits(BohneTest):
    def verdict(self, *words):
        report = self.report("scan", *words, status=None)
        return next(m["verdict"] for m in report["methods"] if m["name"] == "Cell.share")

    def assert_noticed(self, cell, other, before, after, name="Other.java", words=()):
        """`other` has a % where the edit is."""
        self.write("src/Cell.java", cell)
        self.write(f"src/{name}", other.replace("%", before))
        self.assertEqual(self.verdict("src", *words), "verified")
        self.write(f"src/{name}", other.replace("%", after))
        self.assertNotEqual(self.verdict("src", *words), "verified")

    def test_the_body_of_a_callee(self):
        self.assert_noticed(CALLER, "class Other { static int get() { return %; } }", "1", "0")

    def test_a_constant(self):
        cell = "class Cell { int share() { return 12 / Other.N; } }"
        self.assert_noticed(cell, "class Other { static final int N = %; }", "1", "0")

    def test_a_static_initialiser(self):
        other = (
            "class Other { private static int n; static { n = %; } static int get() { return n; } }"
        )
        self.assert_noticed(CALLER, other, "1", "0")

    def test_the_constructor_of_a_superclass(self):
        cell = "class Cell extends Other { int share() { return 12 / divisor; } }"
        self.assert_noticed(cell, "class Other { int divisor; Other() { divisor = %; } }", "1", "0")

    def test_a_method_of_a_subclass(self):
        other = "class Other extends Cell { void reset() { divisor = %; } }"
        self.assert_noticed(CELL, other, "1", "0")

    def test_an_anonymous_subclass(self):
        cell = "class Cell { int get() { return 1; } int share() { return 12 / get(); } }"
        other = "class Other { Object make() { return new %() { int get() { return 0; } }; } }"
        self.assert_noticed(cell, other, "Object", "Cell")

    def test_a_lambda_for_an_interface_that_its_file_does_not_name(self):
        cell = """class Cell { interface Source { int get(); }
            static Source one() { return () -> 1; }
            int share(Source source) { return 12 / source.get(); } }"""
        other = "class Other { void use(Cell c) { c.share(%); } }"
        self.assert_noticed(cell, other, "Cell.one()", "() -> 0")

    def test_a_lambda_that_writes_a_field(self):
        other = "class Other { Runnable make(Cell c) { return () -> { % }; } }"
        self.assert_noticed(CELL, other, "", "c.divisor = 0;")

    def test_a_write_to_a_field_that_only_a_contract_reads(self):
        cell = "class Cell { int spare;\n//@ ensures spare == 0;\nvoid share() { } }"
        self.assert_noticed(cell, "class Other { void use(Cell c) { % } }", "", "c.spare = 1;")

    def test_a_method_that_only_a_contract_calls(self):
        cell = (
            "class Cell {\n//@ requires Other.fits(n);\nint share(int n) { return 1 / (n - 5); } }"
        )
        other = "class Other { /*@ pure @*/ static boolean fits(int n) { return 0 < n && n < %; } }"
        self.assert_noticed(cell, other, "5", "6")

    def test_a_specification_file(self):
        cell = "class Cell { int share() { return 1; } }"
        specification = "class Cell {\n//@ ensures \\result == %;\nint share(); }"
        self.assert_noticed(cell, specification, "1", "2", name="Cell.jml")

    def test_the_class_path(self):
        cell = self.write("Cell.java", "class Cell { int share() { return 12 / Other.N; } }")
        for value, verdict in ((1, "verified"), (0, "violated")):
            other = self.write("Other.java", f"class Other {{ static final int N = {value}; }}")
            self.command(require("javac"), "-d", "classes", other)
            other.unlink()
            self.assertEqual(self.verdict("--class-path", "classes", cell), verdict)

    def test_an_option(self):
        for body, lenient, strict in (
            ("assert n != 3;", "--no-asserts", "--jobs=1"),
            ("n++;", "--integers=math", "--integers=checked"),
        ):
            cell = self.write("Cell.java", f"class Cell {{ void share(int n) {{ {body} }} }}")
            self.assertEqual(self.verdict(cell, lenient), "verified")
            self.assertNotEqual(self.verdict(cell, strict), "verified")
