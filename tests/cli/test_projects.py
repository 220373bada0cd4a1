"""Which files make the program: build modules, --exclude, encodings and bohne.json."""

import json
import re
import zipfile

import jsonschema
from harness import ROOT, BohneTest, manual_page, require


def plain(name):
    return f"class {name} {{ public static void m() {{ }} }}\n"


def pom(inside=""):
    return f"<project>{inside}</project>"


# In Shift JIS the second byte of this character is a backslash, which would escape the quote.
JAPANESE = 'class J { public static String m() { return "表"; } }\n'


class ProjectTest(BohneTest):
    def classes(self, *words, status=0):
        return [line[:-2] for line in self.bohne("list", *words, status=status).stdout.split()]


class Modules(ProjectTest):
    def lay_out(self, build_file, content=""):
        self.write(build_file, content)
        self.write(f"core/{build_file}", content)
        for path in [
            "core/src/main/java/build/Main",
            "core/src/test/java/Test",
            "core/src/it/sample/src/main/java/Sample",
            "core/target/generated/Main",
            "build/Main",
            "tool/src/main/java/Tool",
        ]:
            self.write(f"{path}.java", plain(path.split("/")[-1]))

    def test_a_named_folder_is_taken_whole_but_for_build_output(self):
        self.lay_out("pom.xml", pom())
        self.assertEqual(self.classes("."), ["Sample", "Main", "Test", "Tool"])
        self.assertEqual(self.classes("core/target"), ["Main"])

    def test_with_no_path_the_main_sources_are_taken(self):
        self.assertIn("no input", self.bohne("verify", status=2).stderr)
        self.lay_out("build.gradle.kts")
        files = ["core/src/main/java/build/Main.java", "tool/src/main/java/Tool.java"]
        self.assertEqual(self.report("verify")["files"], files)

    def test_a_build_file_names_other_source_folders(self):
        self.write(
            "a/pom.xml", pom("<build><sourceDirectory>${basedir}/j</sourceDirectory></build>")
        )
        self.write("settings.gradle", "")
        self.write(
            "b/build.gradle",
            "sourceSets {\n main { java.srcDirs = ['j'] }\n test { java.srcDirs = ['t'] }\n}\n",
        )
        for path in ["a/j/A", "a/t/S", "b/j/B", "b/t/T"]:
            self.write(f"{path}.java", plain(path[-1]))
        self.assertEqual(self.classes(), ["A", "B"])

    def test_a_damaged_pom_gets_a_warning_with_its_line(self):
        self.write("pom.xml", "<project>\n<a></project>")
        self.write("src/main/java/A.java", plain("A"))
        self.assertIn("pom.xml:2: mismatched tag", self.bohne("verify").stderr)

    def test_circles_in_poms_end(self):
        self.write(
            "pom.xml",
            pom(
                "<artifactId>a</artifactId><parent><artifactId>a</artifactId>"
                "<relativePath>.</relativePath></parent><properties><x>${x}${x}</x>"
                "<project.build.sourceEncoding>${x}</project.build.sourceEncoding></properties>"
            ),
        )
        self.write("src/main/java/A.java", plain("A"))
        self.assertEqual(self.classes(), ["A"])


class Libraries(ProjectTest):
    """The constant of a class in a jar is known only if the jar is found."""

    def setUp(self):
        super().setUp()
        self.environment.update(HOME=str(self.folder), GRADLE_USER_HOME=str(self.folder / ".g"))
        self.write(".lib/Limits.java", "package lib; public interface Limits { int MOST = 7; }")
        self.command(require("javac"), "-d", ".lib", ".lib/Limits.java")
        with zipfile.ZipFile(self.folder / ".lib/limits.jar", "w") as jar:
            jar.write(self.folder / ".lib/lib/Limits.class", "lib/Limits.class")
        self.jar = (self.folder / ".lib/limits.jar").read_bytes()
        body = "public static void m() { assert lib.Limits.MOST == 7; }"
        self.write("src/main/java/A.java", f"class A {{ {body} }}")

    def test_maven_follows_managed_and_indirect_dependencies(self):
        def dependencies(name, more=""):
            artifact = f"<groupId>o.x</groupId><artifactId>{name}</artifactId>{more}"
            return f"<dependencies><dependency>{artifact}</dependency></dependencies>"

        managed = dependencies("top", "<version>${v}</version>")
        self.write(
            "pom.xml",
            pom(
                "<properties><v>2</v></properties>"
                f"<dependencyManagement>{managed}</dependencyManagement>{dependencies('top')}"
            ),
        )
        for version in "12":
            self.write(f".m2/repository/o/x/top/{version}/top-{version}.pom", pom())
        self.write(".m2/repository/o/x/limits/3/limits-3.jar", self.jar)
        self.bohne("verify", status=3)
        indirect = dependencies("limits", "<version>3</version>")
        self.write(".m2/repository/o/x/top/2/top-2.pom", pom(indirect))
        self.bohne("verify")

    def test_gradle_looks_in_its_cache(self):
        self.write(".g/caches/modules-2/files-2.1/o.x/limits/3/ab12/limits-3.jar", self.jar)
        for scope, status in [("testImplementation", 3), ("implementation", 0)]:
            self.write("build.gradle.kts", f'dependencies {{ {scope}("o.x:limits:3") }}')
            self.bohne("verify", status=status)


class Exclusion(ProjectTest):
    def test_patterns(self):
        for path in ["src/A", "src/ATest", "src/gen/G", "src/gen/deep/D", "src/general/E"]:
            self.write(f"{path}.java", plain(path.split("/")[-1]))
        for pattern, left in [
            ("*Test.java", "A G D E"),
            ("gen", "A ATest E"),
            ("src/gen/", "A ATest E"),
            ("**/gen/**", "A ATest E"),
            ("./src/*.java", "G D E"),
            ("src/**/A.java", "ATest G D E"),
            ("src/**/D.java", "A ATest G E"),
            (self.folder.name, "A ATest G D E"),
        ]:
            for folder in ("src", self.folder / "src"):
                found = self.classes(folder, "--exclude", pattern)
                self.assertEqual(sorted(found), sorted(left.split()), pattern)


class Encodings(ProjectTest):
    def test_the_option(self):
        path = self.write("J.java", JAPANESE.encode("shift_jis"))
        self.bohne("check", path, status=2)
        self.assertEqual(self.classes(path, "--encoding", "SJIS"), ["J"])
        self.assertIn("--encoding takes", self.bohne(path, "--encoding", "x", status=2).stderr)
        self.write("J.java", b"\n\n// \x81\n")
        self.assertIn("line 3", self.bohne(path, "--encoding", "cp1252", status=2).stderr)

    def test_build_files(self):
        self.write("m/src/main/java/J.java", JAPANESE.encode("shift_jis"))
        self.write("m/pom.xml", pom("<parent><artifactId>top</artifactId></parent>"))
        encoding = "<project.build.sourceEncoding>${e}</project.build.sourceEncoding>"
        top = f"<artifactId>top</artifactId><properties><e>SJIS</e>{encoding}</properties>"
        for name, content in [
            ("pom.xml", pom(top)),
            (
                "build.gradle",
                "// options.encoding = 'UTF-8'\ncompileJava.options.encoding = 'SJIS'",
            ),
        ]:
            build_file = self.write(name, content)
            self.assertEqual(self.classes(), ["J"])
            self.assertEqual(self.classes("m/src/main/java/J.java"), ["J"])
            build_file.unlink()

    def test_annotate_keeps_the_encoding(self):
        text = """class R { // счёт
            static int m(int n) /*: requires "n >= 0" ensures "result = n" */
            { int я = 0; while (я < n) я++; return я; } }"""
        path = self.write("R.java", text.encode("cp1251"))
        self.bohne("annotate", "--write", "--encoding", "cp1251", path)
        self.assertRegex(path.read_text("cp1251"), r"(?s)счёт.*while /\*:.*я.*\*/")
        self.bohne("--no-infer", "--encoding", "cp1251", path)


class Configuration(ProjectTest):
    def setUp(self):
        super().setUp()
        self.write("code/A.java", "class A { public static int m(int k) { return k + 1; } }")
        self.write("code/B.java", plain("B"))

    def configure(self, options):
        self.write("bohne.json", "\ufeff" + json.dumps(options, indent=1))

    def test_it_gives_paths_and_options_and_the_command_line_overrules_it(self):
        self.configure(dict(paths=["code"], exclude=["B.java"], integers="checked", timeout=30.5))
        (method,) = self.report("verify", status=1)["methods"]
        self.assertEqual(method["file"], "code/A.java")
        self.bohne("verify", "--integers", "math")
        self.assertEqual(self.classes("code", "--no-config"), ["A", "B"])

    def test_its_paths_start_at_its_own_folder(self):
        self.configure(dict(paths=["code"], html="out.html"))
        top, self.folder = self.folder, self.folder / "code"
        self.assertEqual(len(self.report("verify")["methods"]), 2)
        self.assertTrue((top / "out.html").exists())

    def test_the_schema_has_the_keys_that_are_taken(self):
        schema = json.loads((ROOT / "schema/bohne.schema.json").read_text())
        names = re.findall(r"(?m)^  --(\S+)", self.bohne("--help-all").stdout)
        self.configure({name: [] for name in names})
        errors = self.bohne("check", "code", status=2).stderr
        refused = re.findall(r'"(\S+)" can be given on the command line only', errors)
        self.assertCountEqual(schema["properties"], {*names, "paths", "$schema"} - set(refused))
        manual = manual_page("projects.md")
        (example,) = re.findall(r"(?s)```json\n(.*?)```", manual)
        jsonschema.validate(json.loads(example), schema)

    def test_faults_have_their_place(self):
        for options, message in [
            ({"timeot": 1}, 'unknown key "timeot"; did you mean "timeout"?'),
            ({"timeout": -1}, "--timeout takes a number of seconds above 0"),
            ({"no-cache": "yes"}, '"no-cache" takes true or false'),
            ({"smt-command": "sh"}, '"smt-command" can be given on the command line only'),
            ({"paths": "code"}, '"paths" takes a list'),
        ]:
            self.configure(options)
            self.assertIn(f"bohne.json:2:2: error: {message}", self.bohne("code", status=2).stderr)
        self.write("bohne.json", '{\n"jobs": 1,\n}')
        self.assertIn("bohne.json:3:1: error", self.bohne("code", status=2).stderr)
