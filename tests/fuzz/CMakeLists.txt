# The target `fuzz` runs every fuzzer, from the Java cases and from what its earlier runs kept.

add_custom_target(fuzz)
file(GLOB fuzzers CONFIGURE_DEPENDS fuzz_*.c)
foreach(source ${fuzzers})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(${name} bohne_core)
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${name}.corpus)
  file(GLOB dictionary ${name}.dict)
  list(TRANSFORM dictionary PREPEND -dict=)
  add_custom_target(run_${name} VERBATIM
    COMMAND ${name} -max_total_time=${FUZZ_SECONDS} -timeout=30 -verbosity=0 -print_final_stats=1
      ${dictionary} -artifact_prefix=${name}. ${name}.corpus ${PROJECT_SOURCE_DIR}/tests/cases)
  add_dependencies(fuzz run_${name})
endforeach()
