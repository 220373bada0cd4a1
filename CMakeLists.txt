cmake_minimum_required(VERSION 3.20)
project(bohne VERSION 0.2.0 LANGUAGES C
  DESCRIPTION "verifier for Java data structures that infers loop invariants")

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_GNU_SOURCE BOHNE_VERSION="${PROJECT_VERSION}")
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla)

option(BOHNE_WERROR "Treat the compiler's warnings as errors" OFF)
if(BOHNE_WERROR)
  add_compile_options(-Werror)
endif()

option(BOHNE_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
if(BOHNE_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()

option(BOHNE_FUZZ "Build for libFuzzer, which needs clang" OFF)
if(BOHNE_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

include(cmake/libraries.cmake)
include(cmake/embed.cmake)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.c)
list(FILTER sources EXCLUDE REGEX "src/cli/main\\.c$")
add_library(bohne_core STATIC ${sources} ${embedded_table})
target_include_directories(bohne_core PUBLIC src)
target_link_libraries(bohne_core PUBLIC bohne_libraries m)

add_executable(bohne src/cli/main.c)
target_link_libraries(bohne bohne_core)

add_subdirectory(packaging)

enable_testing()
add_subdirectory(tests)
if(BOHNE_FUZZ)
  add_subdirectory(tests/fuzz)
endif()

# Refinement counts bits all the time, and every x86-64 processor since 2008 can.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set_source_files_properties(src/infer/learn/separate.c PROPERTIES COMPILE_OPTIONS -mpopcnt)
endif()
