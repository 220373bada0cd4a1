"""Supertypes, members and constants come from the JDK and from --class-path."""

from __future__ import annotations

import random
import shutil
import zipfile
from pathlib import Path

from harness import CASES, BohneTest, require

LIBRARY = """package lib;
public class Shelf<T> {
    public static final int SLOTS = %d;
    public static final boolean OPEN = true;
    public interface Sized { default int size() { return 7; } }
    public class Slot { public Slot(int index) {} public T item; }
    public static class Full extends IllegalStateException {}
    public int pick(int index) { return 0; }
}"""
CLIENT = """import lib.Shelf;
class Client {
    static int slots() /*: ensures "result = 4" */ { return Shelf.OPEN ? Shelf.SLOTS : 0; }
    static boolean isFailure(Shelf.Full full) /*: requires "full ~= null" ensures "result" */
    { Object any = full; return any instanceof RuntimeException; }
    int size() { return 1; }
    class Inner implements Shelf.Sized {
        int inherited() /*: ensures "result = 1" */ { return size(); }
    }
    static abstract class Mine extends Shelf<String> {
        int pick(long index) { return 1; }
        int narrower() /*: ensures "result = 1" */ { return pick(0); }
        int own() /*: ensures "result = 1" */ { return pick(0L); }
    }
}"""


class ClassFiles(BohneTest):
    def compile(self, slots: int = 4) -> Path:
        source = self.write("lib/Shelf.java", LIBRARY % slots)
        self.command(require("javac"), "-J-XX:TieredStopAtLevel=1", "-d", "classes", source)
        self.write("Client.java", CLIENT)
        shutil.make_archive(str(self.folder / "jars/shelf"), "zip", self.folder / "classes")
        return (self.folder / "jars/shelf.zip").rename(self.folder / "jars/shelf.jar")

    def verified(self, *words: str | Path) -> set[str]:
        methods = self.report(*words, status=None)["methods"]
        return {method["name"] for method in methods if method["verdict"] == "verified"}

    def hide_the_jdk(self) -> None:
        self.environment.pop("JAVA_HOME", None)
        self.environment["PATH"] = str(self.folder)

    def test_folders_and_jars_give_the_same_and_the_cache_sees_a_change(self) -> None:
        jar = self.compile()
        right = {"Client.slots", "Client.isFailure", "Mine.own"}
        wrong = {"Inner.inherited", "Mine.narrower"}
        for path in ("classes", str(jar), "absent:jars/*"):
            self.assertEqual(
                self.verified("Client.java", "--class-path", path) & (right | wrong), right
            )
        self.assertEqual(self.verified("Client.java") & (right | wrong), {"Mine.own"})
        self.compile(slots=5)
        self.assertNotIn("Client.slots", self.verified("Client.java", "--class-path", jar))

    def test_the_compiled_rest_of_the_program_may_change_it(self) -> None:
        self.write(
            "Account.java",
            """class Account {
    static int opened;
    int balance;
    static final int LIMIT = 2;
    static void reset() { opened = 1; Bank.reset(); assert opened == 1; }
    static void drain() { Account a = new Account(); Teller.drain(a); assert a.balance == 0; }
    static void tick() { opened = 1; Clock.tick(); assert opened == 1; }
    static void exact() { Object a = new Savings(); assert a.getClass() == Account.class; }
    static class Mine extends Narrow { static void limit() { assert LIMIT == 2; } }
}""",
        )
        rest = self.write(
            "Rest.java",
            """class Bank { static void reset() { Account.opened = 0; } }
class Teller { static void drain(Account account) { account.balance = -1; } }
class Savings extends Account {}
class Clock { static void tick() {} }
class Wide { public static final int LIMIT = 1; }
class Narrow extends Wide { private int LIMIT; }""",
        )
        self.command(
            require("javac"), "-J-XX:TieredStopAtLevel=1", "-d", "own", "Account.java", rest
        )
        (self.folder / "other").mkdir()
        for name in ("Teller.class", "Clock.class"):
            (self.folder / "own" / name).rename(self.folder / "other" / name)
        verified = self.verified("Account.java", "--class-path", "own:other", "--disable", "search")
        self.assertEqual(verified, {"Account.tick", "Mine.limit"})

    def test_damage_is_an_error_that_names_the_jar(self) -> None:
        whole = self.compile().read_bytes()
        compiled = (self.folder / "classes/lib/Shelf.class").read_bytes()
        at = whole.index(b"lib/Shelf.class") + 60
        self.write("cut.jar", whole[: len(whole) // 2])
        self.write("empty.jar", b"")
        self.write("flipped.jar", whole[:at] + bytes([whole[at] ^ 0x55]) + whole[at + 1 :])
        with zipfile.ZipFile(self.folder / "short.jar", "w") as jar:
            jar.writestr("lib/Shelf.class", compiled[:-9])
        for name in ("cut.jar", "empty.jar", "flipped.jar", "short.jar"):
            done = self.bohne("check", "Client.java", "--class-path", name, status=2)
            self.assertRegex(done.stdout + done.stderr, f"cannot read .*{name}")
        draw = random.Random(1)
        for _ in range(150):
            damaged = bytearray(compiled)
            for _ in range(draw.randint(1, 3)):
                damaged[draw.randrange(len(damaged))] = draw.choice(b"\0\1\xff<>;LT[$/(")
            self.write("classes/lib/Shelf.class", bytes(damaged))
            done = self.bohne("check", "Client.java", "--class-path", "classes", status=None)
            self.assertIn(done.returncode, (0, 2), done.stderr)

    def test_doctor_names_the_jdk(self) -> None:
        home = Path(require("javac")).resolve().parents[1]
        self.environment.pop("JAVA_HOME", None)
        self.assertIn(str(home), self.bohne("doctor").stdout)
        self.hide_the_jdk()
        self.assertRegex(self.bohne("doctor").stdout, "jdk +missing")
        self.environment["JAVA_HOME"] = str(home)
        self.assertIn(str(home), self.bohne("doctor").stdout)

    def test_with_no_jdk_nothing_wrong_is_proved(self) -> None:
        self.hide_the_jdk()
        for case in sorted((CASES / "types").glob("*.java")):
            lines = [line.split() for line in case.read_text().splitlines()]
            wrong = {w[2] for w in lines if w[:2] == ["//", "expect"] and w[3] != "verified"}
            self.assertEqual(self.verified(case) & wrong, set(), case.name)
        self.assertIn("Row.first", self.verified(CASES / "types/PrivateSupplierAlarm.java"))

    def test_two_modules_may_declare_one_class(self) -> None:
        for module, value in (("a", 1), ("b", 2), ("c", None)):
            folder = f"{module}/src/main/java/p"
            if value:
                self.write(
                    f"{folder}/K.java", f"package p; class K {{ static final int V = {value}; }}"
                )
            self.write(
                f"{folder}/{module.upper()}.java",
                f"package p; class {module.upper()} {{"
                f' static int v() /*: ensures "result = {value or 1}" */ {{ return K.V; }} }}',
            )
        self.assertEqual(self.verified(".") & {"A.v", "B.v", "C.v"}, {"A.v", "B.v"})
