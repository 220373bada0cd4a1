"""The manual's Maven and Gradle snippets, offline. Gradle is no Debian package of a usable version,
so its test runs only where BOHNE_GRADLE names one: see `make test-gradle`."""

import os
import re
import unittest
from pathlib import Path

from harness import BOHNE, BohneTest, manual_page, missing, require

MANUAL = manual_page("ci.md")
SAFE = "public class A { public static int half(int k) { return k / 2; } }"
FAULTY = "public class A { public static int first() { int[] a = {}; return a[0]; } }"
DEBIAN_REPOSITORY = Path("/usr/share/maven-repo")


def snippet(language):
    (text,) = re.findall(rf"(?s)```{language}\n(.*?)```", MANUAL)
    return text


class BuildTools(BohneTest):
    def check(self, *command):
        self.environment["PATH"] = f"{Path(BOHNE).parent}:{os.environ['PATH']}"
        self.write("src/main/java/A.java", SAFE)
        self.assertIn("verified", self.command(*command).stdout)
        self.write("src/main/java/A.java", FAULTY)
        self.assertIn("A.first: violated", self.command(*command, status=1).stdout)

    def test_maven(self):
        if not (DEBIAN_REPOSITORY / "org/codehaus/mojo/exec-maven-plugin").is_dir():
            raise missing("libexec-maven-plugin-java")
        self.command("cp", "--recursive", "--symbolic-link", DEBIAN_REPOSITORY, ".m2")
        self.write(
            "pom.xml",
            "<project><modelVersion>4.0.0</modelVersion><groupId>g</groupId>"
            "<artifactId>a</artifactId><version>1</version><packaging>pom</packaging>"
            f"<build><plugins>{snippet('xml')}</plugins></build></project>",
        )
        maven = require("mvn", installed=True)
        self.check(maven, "--offline", "--batch-mode", "-Dmaven.repo.local=.m2", "verify")

    @unittest.skipUnless(os.environ.get("BOHNE_GRADLE"), "BOHNE_GRADLE is not set")
    def test_gradle(self):
        self.write("settings.gradle.kts", "")
        self.write("build.gradle.kts", "plugins { java }\n" + snippet("kotlin"))
        self.environment["GRADLE_USER_HOME"] = str(self.folder / ".gradle-home")
        flags = ["--offline", "--no-daemon", "--warning-mode=fail"]
        self.check(os.environ["BOHNE_GRADLE"], *flags, "check")
