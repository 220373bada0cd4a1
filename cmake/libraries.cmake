# The libraries that Bohne links, gathered in the target bohne_libraries.
# Z3_ROOT names another Z3 than the system's.

add_library(bohne_libraries INTERFACE)

function(use_library name header package)
  string(TOUPPER ${name} upper)
  find_path(${upper}_INCLUDE_DIR ${header} HINTS ${${upper}_ROOT} PATH_SUFFIXES include)
  find_library(${upper}_LIBRARY ${name} HINTS ${${upper}_ROOT} PATH_SUFFIXES lib)
  if(NOT ${upper}_INCLUDE_DIR OR NOT ${upper}_LIBRARY)
    message(FATAL_ERROR "${header} or its library was not found. "
      "Run `make setup`, or install the equivalent of Debian's ${package}.")
  endif()
  target_include_directories(bohne_libraries SYSTEM INTERFACE ${${upper}_INCLUDE_DIR})
  target_link_libraries(bohne_libraries INTERFACE ${${upper}_LIBRARY})
endfunction()

use_library(z3 z3.h libz3-dev)
use_library(bdd bdd.h libbdd-dev)
use_library(jansson jansson.h libjansson-dev)
use_library(sqlite3 sqlite3.h libsqlite3-dev)
use_library(zip zip.h libzip-dev)
use_library(md sha2.h libmd-dev)
use_library(expat expat.h libexpat1-dev)
use_library(utf8proc utf8proc.h libutf8proc-dev)

find_package(Threads REQUIRED)
target_link_libraries(bohne_libraries INTERFACE Threads::Threads)
