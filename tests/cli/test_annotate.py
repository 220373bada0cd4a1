"""bohne annotate: only annotations are added, and the result verifies with no inference."""

import os
import re
import resource
import stat
import subprocess

from harness import BOHNE, CASES, EXAMPLES, BohneTest, require

COUNT = """\
class Count {
    static int up(int n)
    /*: requires "0 <= n" ensures "result = n" */
    {
        int i = 0;
        int sum = 0;
        while (i < n) {
            i++;
            sum++;
        }
        return sum;
    }
}
"""

SHARED = """\
class Shared {
    private static int count(int from, int to) {
        int i = from;
        while (i < to) {
            i++;
        }
        return i;
    }

    static int toTen() /*: ensures "result = 10" */ { return count(0, 10); }
    %s
}
"""

RECURSIVE = """\
class Clear {
    public static void from(int[] a) %s {
        if (a == null) return;
        int n = 0;
        while (n < a.length && a[n] == 0) n++;
        clear(a, n);
    }

    private static void clear(int[] a, int from) {
        if (from == a.length) return;
        assert from < a.length && a[from] == a[from];
        clear(a, from + 1);
    }
}
"""

CHECKED = """\
class Checked {
    private static int sum(int[] a) {
        int s = 0;
        for (int i = 0; i < a.length; i++) s += a[i];
        return s;
    }

    public static int uses(int[] a) { return a == null ? 0 : sum(a); }

    public static void ofTwo(int x, int y) { assert sum(new int[] {x, y}) == x + y; }
}
"""

ANNOTATION = re.compile(rb' /\*: inv "[^"]*" \*/')


class AnnotateTest(BohneTest):
    def round_trip(self, content, name="Count.java", options=()):
        path = self.write(name, content)
        original = path.read_bytes()
        self.bohne("annotate", "--write", name, *options)
        annotated = path.read_bytes()
        self.assertNotEqual(annotated, original)
        self.bohne("--no-infer", "--no-cache", name, *options)
        before = path.stat()
        self.bohne("annotate", "--write", name, *options)
        self.bohne("annotate", "--write", "--no-cache", name, *options)
        self.assertEqual(path.read_bytes(), annotated)
        self.assertEqual(path.stat().st_ino, before.st_ino)
        return annotated

    def test_the_papers_example_gets_a_short_invariant_and_still_compiles(self):
        original = (EXAMPLES / "SortedList.java").read_bytes()
        annotated = self.round_trip(original, "SortedList.java")
        self.assertEqual(ANNOTATION.sub(b"", annotated), original)
        (invariant,) = ANNOTATION.findall(annotated)
        self.assertLessEqual(len(invariant.splitlines()), 15)
        self.assertLessEqual(len(b" ".join(invariant.split())), 800)
        self.command(require("javac"), "SortedList.java")

    def test_a_recursive_helper_gets_its_contract_in_the_dialect_of_its_class(self):
        annotated = self.round_trip(RECURSIVE % '/*: ensures "True" */', "Clear.java")
        self.assertRegex(annotated, rb'int from\) /\*: requires "[^"]*from <= a\.\.length')
        self.assertNotIn(b"@", annotated)

    def test_a_class_with_no_annotation_gets_contracts_and_measures_in_jml(self):
        annotated = self.round_trip(RECURSIVE % "", "Clear.java", ["--check-termination"])
        self.assertIn(b"/*@ nullable_by_default code_bigint_math @*/ class Clear", annotated)
        self.assertIn(b"    //@ requires from <= a.length;\n", annotated)
        self.assertIn(b"    //@ measured_by a.length - from;\n    private", annotated)
        self.assertIn(b"        //@ decreases a.length - n;\n        while", annotated)

    def test_printing_leaves_the_file_alone(self):
        path = self.write("Count.java", COUNT)
        printed = self.bohne("annotate", "Count.java").stdout
        self.assertIn('while /*: inv "', printed)
        self.assertEqual(ANNOTATION.sub(b"", printed.encode()), COUNT.encode())
        self.assertEqual(path.read_text(), COUNT)
        self.bohne("--no-infer", "Count.java", status=3)

    def test_line_ends_tabs_and_a_byte_order_mark_stay(self):
        for end in ("\r\n", "\r"):
            with self.subTest(end=end):
                original = ("\ufeff" + COUNT.replace("    ", "\t").replace("\n", end)).rstrip()
                annotated = self.round_trip(original)
                self.assertEqual(ANNOTATION.sub(b"", annotated), original.encode())
                self.assertNotIn(b"\n", annotated.replace(b"\r\n", b""))
                self.assertIn(f" &{end}\t\t      ".encode(), annotated)

    def test_names_are_written_in_the_files_encoding(self):
        text = COUNT.replace("sum", "größe")
        for encoding in ("utf-8", "latin-1", "utf-16"):
            with self.subTest(encoding=encoding):
                annotated = self.round_trip(text.encode(encoding)).decode(encoding).encode()
                self.assertIn("größe".encode(), ANNOTATION.findall(annotated)[0])
                self.assertEqual(ANNOTATION.sub(b"", annotated), text.encode())

    def test_every_form_of_loop(self):
        source = """\
class Forms {
    static int counted(int n) /*: requires "0 <= n" ensures "result = n" */ {
        int sum = 0;
        if (n > 0) outer: for(int i = 0; i < n; i++) sum++;
        return sum;
    }
    static int atLeastOnce(int n) /*: requires "0 < n" ensures "result = n" */ {
        int i = 0;
        do{ i++; } while (i < n);
        return i;
    }
    static int each(int[] a) /*: requires "a ~= null" ensures "0 <= result" */ {
        int positive = 0;
        for (int x : a) if (x > 0) positive++;
        return positive;
    }
}
"""
        annotated = self.round_trip(source, "Forms.java")
        self.assertEqual(len(ANNOTATION.findall(annotated)), 3)
        self.assertEqual(ANNOTATION.sub(b"", annotated), source.encode())

    def test_a_written_invariant_is_added_to(self):
        annotated = self.round_trip(COUNT.replace("while (", 'while /*: inv "sum = i" */ ('))
        added, written = ANNOTATION.findall(annotated)
        self.assertEqual(written, b' /*: inv "sum = i" */')
        self.assertNotIn(b"&", added)

    def test_ignoring_hints_does_not_write_an_invariant_twice(self):
        path = self.write("Count.java", COUNT)
        for _ in range(2):
            self.bohne("annotate", "--write", "--ignore-hints", path)
            self.assertEqual(len(ANNOTATION.findall(path.read_bytes())), 1)

    def test_mode_and_links_are_kept(self):
        real = self.write("real/Count.java", COUNT)
        real.chmod(0o640)
        (self.folder / "Count.java").symlink_to(real)
        self.bohne("annotate", "--write", "Count.java")
        self.assertTrue((self.folder / "Count.java").is_symlink())
        self.assertIn("inv", real.read_text())
        self.assertEqual(stat.S_IMODE(real.stat().st_mode), 0o640)

        real.write_text(COUNT)
        os.link(real, self.folder / "twin")
        self.bohne("annotate", "--write", "real")
        self.assertIn("inv", (self.folder / "twin").read_text())
        self.assertTrue(real.samefile(self.folder / "twin"))
        self.assertEqual(os.listdir(real.parent), ["Count.java"])

    def test_a_write_that_fails_loses_nothing(self):
        original = COUNT + "// padding\n" * 2000
        path = self.write("src/Count.java", original)
        done = subprocess.run(
            [BOHNE, "annotate", "--write", "--no-cache", path],
            capture_output=True,
            text=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (16000, 16000)),
            check=False,
        )
        self.assertEqual(done.returncode, 2, done.stderr)
        self.assertIn("cannot write", done.stderr)
        self.assertEqual(path.read_text(), original)
        self.assertEqual(os.listdir(path.parent), ["Count.java"])

    def test_copies_keep_the_layout_below_a_folder(self):
        self.write("src/deep/Count.java", COUNT)
        self.write("src/Plain.java", "class Plain {}\n")
        self.bohne("annotate", "-o", "out", "src/")
        self.assertEqual((self.folder / "src/deep/Count.java").read_text(), COUNT)
        self.assertEqual((self.folder / "out/Plain.java").read_text(), "class Plain {}\n")
        self.assertIn("inv", (self.folder / "out/deep/Count.java").read_text())

    def test_two_copies_with_one_name_are_refused(self):
        self.write("a/Count.java", COUNT)
        self.write("b/Count.java", "class Plain {}\n")
        done = self.bohne("annotate", "-o", "out", "a/Count.java", "b/Count.java", status=2)
        self.assertIn("would both be copied", done.stderr)
        self.assertFalse((self.folder / "out").exists())

    def test_a_wrong_method_is_reported_and_not_annotated(self):
        wrong = COUNT.replace("i < n", "i <= n")
        self.write("Count.java", wrong)
        done = self.bohne("annotate", "Count.java", status=1)
        self.assertEqual(done.stdout, wrong)
        self.assertIn("violated", done.stderr)

    def test_bad_input_writes_nothing(self):
        self.write("Count.java", COUNT.replace("result", "resul"))
        done = self.bohne("annotate", "Count.java", status=2)
        self.assertEqual(done.stdout, "")
        self.assertIn("Count.java:3:", done.stderr)

    def test_a_helper_that_is_inlined_once_is_annotated(self):
        self.round_trip(SHARED % "", "Shared.java")

    def test_a_helpers_invariant_has_the_helpers_own_names(self):
        source = """\
class Names {
    private static void fill(int[] into, int upTo) { for (int p = 0; p < upTo; p++) into[p] = 1; }
    static int[] ones(int n)
    /*: requires "0 <= n" ensures "ALL j. 0 <= j & j < n --> result.[j] = 1" */
    { int[] a = new int[n]; fill(a, n); return a; }

    private static int drain(int left) {
        int moved = 0;
        while (left > 0) { left--; moved++; }
        return moved;
    }
    static int same(int n) /*: requires "0 <= n" ensures "result = n" */ { return drain(n); }
}
"""
        annotated = self.round_trip(source, "Names.java")
        self.assertIn(b"into.[", annotated)
        self.assertIn(b"old left", annotated)

    def test_an_invariant_that_jml_leaves_undefined_is_written_as_jahobs(self):
        source = (CASES / "functions" / "RunningBalance.java").read_bytes()
        options = ("--method", "RunningBalance.carryForward")
        self.assertRegex(self.round_trip(source, "RunningBalance.java", options), ANNOTATION)

    def test_no_invariant_goes_into_a_checker_whose_meaning_a_proof_needs(self):
        self.write("Checked.java", CHECKED)
        done = self.bohne("annotate", "--write", "Checked.java", "--timeout", "5")
        self.assertIn("Checked.uses is left without invariants", done.stderr)
        self.bohne("--no-cache", "--no-infer", "--method", "Checked.ofTwo", "Checked.java")

    def test_a_keyword_with_an_escape_gets_a_message(self):
        source = COUNT.replace("while", "\\u0077hile")
        self.write("Count.java", source)
        done = self.bohne("annotate", "Count.java")
        self.assertEqual(done.stdout, source)
        self.assertIn("Count.java:7:9: warning: Count.up is left without invariants", done.stderr)

    def test_a_helper_whose_callers_disagree_gets_a_message(self):
        source = SHARED % 'static int stays() /*: ensures "result = 20" */ { return count(20, 5); }'
        self.write("Shared.java", source)
        done = self.bohne("annotate", "--write", "Shared.java")
        self.assertRegex(done.stderr, r"Shared.java:4:\d+: warning: .* left without invariants")
        self.bohne("--no-cache", "Shared.java")
