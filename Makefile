# The front door to the CMake build. docs/internals/contributing.md describes the targets.

BUILD ?= build
PREFIX ?= /usr/local
JOBS ?= $(shell nproc)
CMAKE_FLAGS ?=
CTEST_FLAGS ?=
GRADLE ?= gradle
FUZZ_SECONDS ?= 1200

# Finds the packages that `make setup` unpacked for a user who cannot become root.
RUN = scripts/with-packages
MAKEFLAGS += --no-print-directory

.PHONY: all configure setup demo test test-gradle sanitize fuzz soak bench lint install deb clean

all: configure
	@$(RUN) cmake --build $(BUILD) --parallel $(JOBS)

configure:
	@$(RUN) cmake -S . -B $(BUILD) --log-level=WARNING -DCMAKE_BUILD_TYPE=Release \
		-DCMAKE_C_FLAGS_RELEASE=-O2 -DCMAKE_RULE_MESSAGES=OFF -DCMAKE_INSTALL_PREFIX="$(PREFIX)" \
		$(CMAKE_FLAGS)

setup:
	@scripts/install-packages build provers java tests

demo:
	@scripts/install-packages build java
	@$(MAKE) all
	@$(RUN) scripts/demo $(BUILD)/bohne

test: setup
	@$(MAKE) configure
	@$(RUN) cmake --build $(BUILD) --parallel $(JOBS) --target test_programs
	@$(RUN) ctest --test-dir $(BUILD) --parallel $(JOBS) --output-on-failure --no-tests=error \
		--no-label-summary $(CTEST_FLAGS)

test-gradle:
	@BOHNE_GRADLE="$(GRADLE)" $(MAKE) test CTEST_FLAGS="-R cli/test_build_tools --verbose"

sanitize:
	@$(MAKE) test BUILD=build-sanitize \
		CMAKE_FLAGS="-DBOHNE_SANITIZE=ON -DCMAKE_C_FLAGS_RELEASE='-O1 -g1' $(CMAKE_FLAGS)"

fuzz:
	@scripts/install-packages build fuzzing
	@$(MAKE) configure BUILD=build-fuzz CMAKE_FLAGS="-DCMAKE_C_COMPILER=clang -DBOHNE_FUZZ=ON \
		-DBOHNE_SANITIZE=ON -DCMAKE_C_FLAGS_RELEASE='-O1 -g1' -DFUZZ_SECONDS=$(FUZZ_SECONDS)"
	@$(RUN) cmake --build build-fuzz --parallel $(JOBS) --target fuzz

soak:
	@BOHNE_FORMULAS=4000 $(MAKE) test CTEST_FLAGS="-R unit/test_prover_agreement --verbose"
	@BOHNE_SOAK=1 $(MAKE) test CTEST_FLAGS="-R cli/test_provers"
	@$(RUN) python3 -B tests/round_trip.py --bohne $(BUILD)/bohne --timeout=30 tests/cases
	@BOHNE_PROGRAMS=2000 $(MAKE) test CTEST_FLAGS="-R cli/test_interpreter --verbose"
	@BOHNE_PROGRAMS=200 $(MAKE) test CTEST_FLAGS="-R cli/test_library"
	@BOHNE_REPRODUCE=all $(MAKE) test CTEST_FLAGS="-R cli/test_counterexamples"
	@BOHNE_HEAPS=1500000 $(MAKE) test CTEST_FLAGS="-R unit/test_encoding --verbose"
	@$(RUN) python3 -B tests/soak/hunt.py --bohne $(BUILD)/bohne --mutants 5000 --programs 20000 \
		--jobs $(JOBS) --table $(BUILD)/hunt.md
	@$(RUN) python3 -B bench/figures.py "The hunt for wrong verdicts" < $(BUILD)/hunt.md
	@$(RUN) python3 -B tests/judge/compare.py --tool $(BUILD)/resolutions --programs 2000 $(TREES)
	@$(RUN) python3 -B tests/soak/scans.py --bohne $(BUILD)/bohne
	@$(RUN) python3 -B tests/soak/faults.py
	@$(MAKE) fuzz

bench: all
	@$(RUN) python3 -B bench/bench.py --bohne $(BUILD)/bohne $(if $(PEER),--peer "$(PEER)") \
		$(if $(JAHOB),--jahob "$(JAHOB)") $(if $(EARLIER),--earlier "$(EARLIER)") \
		$(if $(GRASSHOPPER),--grasshopper "$(GRASSHOPPER)") $(if $(ALGS4),--algs4 "$(ALGS4)") \
		$(BENCH_FLAGS)

lint:
	@scripts/install-packages build tests linters
	@$(RUN) scripts/lint

install: all
	@DESTDIR="$(DESTDIR)" $(RUN) cmake --install $(BUILD)

deb:
	@scripts/install-packages build packaging
	@$(MAKE) all
	@cd $(BUILD) && $(CURDIR)/$(RUN) cpack -G DEB

clean:
	rm -rf $(BUILD) build-sanitize build-fuzz
