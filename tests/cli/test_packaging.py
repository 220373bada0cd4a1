"""What is installed, what the Debian package holds, and the shells' completion."""

import os
import re
from pathlib import Path

from harness import BOHNE, EXAMPLES, ROOT, BohneTest, require

BUILD = Path(BOHNE).parent

BASH_COMPLETE = """source "$1"; shift
COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
_bohne "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
printf '%s\\n' "${COMPREPLY[@]}"
"""

# Types each line and a tab into an interactive zsh, and has it print the completed line.
ZSH_COMPLETE = """zmodload zsh/zpty
zpty shell zsh -f -i
zpty -w shell "fpath=('$1' \\$fpath); autoload compinit; compinit -u -D; bindkey -e"
zpty -w shell "print REA''DY"
zpty -r shell reply '*READY*'
shift
for line; do
  zpty -w shell "$line"$'\\t\\C-a'"print -r -- LI''NE "$'\\C-e'" EN''D"
  zpty -r shell reply '*LINE *END*'
  print -r -- ${${reply##*LINE }%% END*}
done
zpty -d shell
"""


class Installed(BohneTest):
    def setUp(self):
        super().setUp()
        self.environment["DESTDIR"] = str(self.folder / "stage")
        self.command(require("cmake"), "--install", BUILD, "--prefix", "/opt/b")
        self.prefix = self.folder / "stage/opt/b"
        self.environment["PATH"] = f"{self.prefix}/bin:{os.environ['PATH']}"
        self.write("Sorted.java", (EXAMPLES / "SortedList.java").read_text())
        self.write("notes.txt", "")
        self.options = set(re.findall(r"(?m)^  (-\S+)", self.bohne("--help-all").stdout))
        self.assertIn("--check-overflow", self.options)

    def test_it_verifies_its_own_example(self):
        example = self.prefix / "share/doc/bohne/examples/List.java"
        self.assertIn("verified", self.command(self.prefix / "bin/bohne", example).stdout)
        self.assertTrue((self.prefix / "share/bohne/report.schema.json").is_file())

    def test_the_man_page_has_every_option(self):
        page = self.prefix / "share/man/man1/bohne.1"
        done = self.command(require("man", installed=True), "--warnings", "--local-file", page)
        self.assertNotIn("troff", done.stderr)
        self.assertEqual(self.options - set(done.stdout.split()), set())

    def bash_offers(self, *words):
        script = self.prefix / "share/bash-completion/completions/bohne"
        return set(self.command("bash", "-c", BASH_COMPLETE, "-", script, *words).stdout.split())

    def test_bash_completes(self):
        self.assertEqual(self.bash_offers("bohne", "-"), self.options)
        self.assertEqual(self.bash_offers("bohne", "ann"), {"annotate"})
        self.assertEqual(self.bash_offers("bohne", "check", ""), {"Sorted.java", "stage"})
        self.assertEqual(self.bash_offers("bohne", "--html", "n"), {"notes.txt"})
        self.assertEqual(self.bash_offers("bohne", "--prover", "z3,m"), {"z3,mona"})
        methods = self.bash_offers("bohne", "Sorted.java", "--method", "SortedList.i")
        self.assertEqual(methods, {"SortedList.insert"})
        for option in ("--format", "--post", "--prover", "--disable"):
            offers = self.bash_offers("bohne", option, "")
            self.assertGreater(len(offers), 1)
            for offer in offers:
                self.bohne("check", option, offer, "Sorted.java")

    def test_zsh_completes(self):
        lines = {
            "bohne ann": "bohne annotate",
            "bohne --cross": "bohne --cross-check",
            "bohne --format sa": "bohne --format sarif",
            "bohne --html no": "bohne --html notes.txt",
            "bohne check So": "bohne check Sorted.java",
            "bohne Sorted.java --class S": "bohne Sorted.java --class SortedList",
        }
        functions = self.prefix / "share/zsh/site-functions"
        zsh = require("zsh", installed=True)
        done = self.command(zsh, "-f", "-c", ZSH_COMPLETE, "-", functions, *lines)
        self.assertEqual(done.stdout.splitlines(), list(lines.values()))


class AnotherZ3(BohneTest):
    def test_the_build_takes_the_z3_under_a_prefix(self):
        header = self.write("z3/include/z3.h", "")
        library = self.write("z3/lib/libz3.so", "")
        self.command(require("cmake"), "-S", ROOT, "-B", "build", f"-DZ3_ROOT={self.folder}/z3")
        target = self.folder / "build/CMakeFiles/bohne.dir"
        self.assertIn(str(library.parent), (target / "link.txt").read_text())
        self.assertIn(str(header.parent), (target / "flags.make").read_text())


class DebianPackage(BohneTest):
    def test_lintian_accepts_it_and_it_runs(self):
        lintian = require("lintian", installed=True)
        self.command(require("cpack"), "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        (package,) = self.folder.glob("bohne_*.deb")
        self.command(lintian, "--fail-on", "error,warning", package)
        depends = self.command("dpkg-deb", "--field", package, "Depends").stdout
        for library in ("libz3", "libbdd", "libjansson", "libsqlite3"):
            self.assertIn(library, depends)
        self.command("dpkg-deb", "--extract", package, "root")
        program = self.folder / "root/usr/bin/bohne"
        # The sanitizers put in the paths that their reports name.
        is_sanitized = b"__asan_init" in program.read_bytes()
        self.assertTrue(is_sanitized or bytes(ROOT / "src") not in program.read_bytes())
        self.command(program, "root/usr/share/doc/bohne/examples/List.java")
