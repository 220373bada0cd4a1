"""The cache saves work, and never changes a verdict."""

import contextlib
import sqlite3
import subprocess

from harness import BOHNE, CASES, BohneTest, require
from samples import LIST, MIXED

CALLER = """class A {
    private static int size, other;
    //: public static specvar total :: int; vardefs "total == size"
    static int one() /*: ensures "result > 0" */ { return 1; }
    public static void touch() { other = 1; }
    public static int divide() { return 6 / one(); }
    public static void keep() /*: ensures "total = old total" */ { other = 2; }
    public static int add(int k) /*: ensures "result > k" */ { return k + 1; }
}"""

WRITER = """class B {
    private static int size, other;
    public static void touch() /*: ensures "True" */ { other = 1; }
    public static int get() /*: ensures "result = 3" */ { size = 3; touch(); return size; }
}"""


class Cache(BohneTest):
    def verify(self, text, *words, status=0):
        self.write("A.java", text)
        return self.report("A.java", "--cache", "proofs", *words, status=status)["methods"]

    def sql(self, statement):
        with contextlib.closing(sqlite3.connect(self.folder / "proofs")) as database, database:
            return database.execute(statement).fetchall()

    def test_an_unchanged_file_gives_the_same_report(self):
        cold, warm = (self.verify(MIXED, status=1) for _ in range(2))
        self.assertEqual([method["cached"] for method in warm[:4]], [True] * 4)
        for method in cold + warm:
            del method["cached"], method["seconds"], method["stats"]
        self.assertEqual(cold, warm)

    def test_the_default_place_and_no_cache(self):
        self.write("A.java", LIST)
        self.bohne("A.java", "--no-cache")
        self.assertFalse((self.folder / "cache").exists())
        self.bohne("A.java")
        self.assertTrue((self.folder / "cache" / "bohne" / "cache.sqlite").is_file())
        for words in [["--no-cache"], ["--disable", "caching"]]:
            self.assertFalse(self.report("A.java", *words)["methods"][0]["cached"])

    def test_renaming_and_moving_cost_nothing(self):
        (before,) = self.verify(LIST)
        (after,) = self.verify("\n\n" + LIST.replace("cursor", "here").replace("find", "seek"))
        self.assertTrue(after["cached"])
        self.assertEqual(after["stats"]["solver_rounds"], 0)
        old, new = before["invariants"][0], after["invariants"][0]
        self.assertIn("cursor", old["formula"])
        self.assertEqual(new["formula"], old["formula"].replace("cursor", "here"))
        self.assertEqual(new["line"], old["line"] + 2)

    def test_only_the_edited_method_is_proved_again(self):
        self.verify(CALLER)
        methods = self.verify(CALLER.replace("k + 1", "k + 2"))
        self.assertEqual([each["name"] for each in methods if not each["cached"]], ["A.add"])

    def test_the_old_invariant_is_tried_first(self):
        (before,) = self.verify(LIST)
        (after,) = self.verify(LIST.replace("!= key", "< key"))
        self.assertGreater(before["stats"]["predicates"], 0)
        self.assertEqual((after["cached"], after["stats"]["predicates"]), (False, 0))
        self.assertEqual(after["invariants"][0]["formula"], before["invariants"][0]["formula"])

    def test_so_is_that_of_a_client(self):
        text = (CASES / "paper" / "Client.java").read_text()
        edited = text.replace(
            "boolean seen = false;", "boolean seen = false; int k = 6 / (keep == null ? 1 : 2);"
        )
        before, after = (
            self.verify(each, "--method", "Client.retainOnly")[0] for each in (text, edited)
        )
        self.assertGreater(before["stats"]["predicates"], 0)
        self.assertEqual((after["cached"], after["stats"]["predicates"]), (False, 0))

    def test_an_old_invariant_is_not_trusted(self):
        words = ["--disable", "search"]
        self.verify(LIST, *words)
        self.verify(LIST.replace("cursor = first", "cursor = new Node()"), *words, status=3)

    def test_no_answer_is_stale(self):
        for text, old, new, method, words in [
            (CALLER, "result > 0", "result >= 0", "A.divide", ""),
            (CALLER, "total == size", "total == size + other", "A.keep", ""),
            (CALLER, "", "", "A.add", "--check-overflow"),
            (WRITER, "other = 1", "size = 1", "B.get", ""),
            (MIXED, "", "", "Mixed.count", "--no-infer"),
            (MIXED, "", "", "Mixed.count", "--prover cvc5 --smt-command false"),
        ]:
            with self.subTest(method=method, words=words):
                chosen = ["--method", method, "--disable", "search"]
                self.verify(text, *chosen)
                (after,) = self.verify(text.replace(old, new), *chosen, *words.split(), status=None)
                self.assertNotEqual(after["verdict"], "verified")

    def test_a_changed_prover_is_asked_again(self):
        words = ["--method", "A.add", "--prover", "cvc5", "--smt-command", "./solver"]
        script = f"#!/bin/sh\nexec {require('cvc5')} --lang smt2 -i\n"
        self.write("solver", script).chmod(0o755)
        self.verify(CALLER, *words)
        self.write("solver", "#!/bin/sh\n")
        self.verify(CALLER, *words, status=3)

    def test_a_changed_entry_is_not_believed(self):
        words = ["--method", "Mixed.wrong"]
        self.verify(MIXED, *words, status=1)
        self.sql("UPDATE entries SET text = replace(text, 'violated', 'verified')")
        self.assertFalse(self.verify(MIXED, *words, status=1)[0]["cached"])

    def test_a_damaged_file_or_another_version_starts_anew(self):
        file = self.folder / "proofs"
        for damage in [
            lambda: file.write_bytes(file.read_bytes()[:5000]),
            lambda: file.write_bytes(file.read_bytes()[:4096].ljust(file.stat().st_size, b"\xff")),
            lambda: file.write_bytes(bytes(file.stat().st_size)),
            lambda: self.sql("PRAGMA user_version = 99"),
            lambda: self.sql("DROP TABLE entries"),
        ]:
            self.verify(LIST)
            damage()
            self.assertEqual([self.verify(LIST)[0]["cached"] for _ in range(2)], [False, True])

    def test_a_file_of_the_users_is_left_alone(self):
        self.write("A.java", CALLER)
        self.sql("CREATE TABLE entries (name TEXT)")
        self.write("notes", "my notes\n" * 100)
        self.write("short", "x")
        for name in ["proofs", "notes", "short"]:
            before = (self.folder / name).read_bytes()
            done = self.bohne("A.java", "--method", "A.add", "--cache", name)
            self.assertIn("not a cache of Bohne's", done.stderr)
            self.assertEqual((self.folder / name).read_bytes(), before)

    def test_a_cache_that_cannot_be_written_costs_time_only(self):
        self.verify(CALLER)
        edited = CALLER.replace("k + 1", "k + 2")
        with contextlib.closing(sqlite3.connect(self.folder / "proofs")) as database:
            database.execute("BEGIN IMMEDIATE")
            self.assertTrue(self.verify(edited, "--method", "A.divide")[0]["cached"])
        self.assertIn("without the cache", self.bohne("A.java", "--cache", "A.java/x").stderr)
        full = 'ulimit -f 4; exec "$0" A.java --method A.add --cache "$1"'
        for name in ["proofs", "fresh"]:
            self.assertIn("1 verified", self.command("sh", "-c", full, BOHNE, name).stdout)
        (self.folder / "proofs").chmod(0o444)
        self.assertTrue(self.verify(CALLER)[0]["cached"])

    def test_the_size_is_bounded(self):
        self.verify(CALLER)
        numbers = "WITH n(i) AS (VALUES (1) UNION SELECT i + 1 FROM n WHERE i < 3000)"
        self.sql(f"{numbers} INSERT INTO entries SELECT i, 0, zeroblob(1000) FROM n")
        self.assertGreater((self.folder / "proofs").stat().st_size, 2 << 20)
        self.verify(LIST, "--cache-size", "1")
        self.assertLessEqual((self.folder / "proofs").stat().st_size, 1 << 20)
        while (self.folder / "proofs").stat().st_size < 1 << 20:
            self.sql("INSERT INTO entries VALUES (randomblob(9), 0, zeroblob(3000))")
        self.verify(CALLER, "--cache-size", "1")
        self.assertLessEqual((self.folder / "proofs").stat().st_size, 1 << 20)
        self.assertTrue(all(each["cached"] for each in self.verify(CALLER, "--cache-size", "1")))

    def test_several_runs_share_one_file(self):
        self.write("A.java", CALLER)
        words = [BOHNE, "A.java", "--cache", "proofs"]
        runs = [
            subprocess.Popen(words, cwd=self.folder, stdout=subprocess.DEVNULL) for _ in range(4)
        ]
        self.assertEqual([run.wait() for run in runs], [0] * 4)
        self.assertEqual(self.sql("PRAGMA integrity_check"), [("ok",)])
        self.assertTrue(any(each["cached"] for each in self.verify(CALLER)))
