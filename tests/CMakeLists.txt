# Every test is found by its file's name, and has its folder as its label.

# Debian's Python comes first, because it is the one that sees Debian's Python packages.
find_program(PYTHON python3 HINTS /usr/bin)
find_library(CMOCKA_LIBRARY cmocka)
find_path(CMOCKA_INCLUDE_DIR cmocka.h)
add_custom_target(test_programs DEPENDS bohne packaging)
if(NOT PYTHON OR NOT CMOCKA_LIBRARY)
  add_test(NAME setup COMMAND sh -c "echo 'The tests need Python and cmocka: make setup'; exit 1")
  return()
endif()

set(environment BOHNE=$<TARGET_FILE:bohne> PYTHONDONTWRITEBYTECODE=1
  XDG_CACHE_HOME=${CMAKE_CURRENT_BINARY_DIR}/cache)

function(add_labelled_test label name)
  add_test(NAME ${label}/${name} COMMAND ${ARGN} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${label}/${name} PROPERTIES
    LABELS ${label} ENVIRONMENT "${environment}" TIMEOUT 900)
endfunction()

add_library(test_libraries INTERFACE)
target_include_directories(test_libraries INTERFACE .)
target_include_directories(test_libraries SYSTEM INTERFACE ${CMOCKA_INCLUDE_DIR})
target_link_libraries(test_libraries INTERFACE bohne_core ${CMOCKA_LIBRARY})

file(GLOB support CONFIGURE_DEPENDS support/*.c)
if(support)
  add_library(test_support STATIC EXCLUDE_FROM_ALL ${support})
  target_link_libraries(test_support PUBLIC test_libraries)
  link_libraries(test_support)
endif()

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
file(GLOB unit_tests CONFIGURE_DEPENDS unit/test_*.c)
foreach(source ${unit_tests})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(${name} test_libraries)
  add_dependencies(test_programs ${name})
  add_labelled_test(unit ${name} ${name})
endforeach()

add_executable(resolutions EXCLUDE_FROM_ALL judge/resolutions.c)
target_link_libraries(resolutions bohne_core)
add_dependencies(test_programs resolutions)

file(GLOB_RECURSE cases CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/cases cases/*.java)
foreach(case ${cases})
  add_labelled_test(cases ${case} ${PYTHON} tests/run_cases.py tests/cases/${case})
endforeach()

file(GLOB cli_tests CONFIGURE_DEPENDS cli/test_*.py)
foreach(source ${cli_tests})
  get_filename_component(name ${source} NAME_WE)
  add_labelled_test(cli ${name} ${PYTHON} -m unittest discover -v -s tests/cli -p ${name}.py)
endforeach()

add_labelled_test(source layers ${PYTHON} scripts/check_layers.py src)
