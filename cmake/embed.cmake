# Compiles the data files under src/ into the program; see src/base/embedded.h.
# Included, it sets up the rule and names its output in `embedded_table`.
# Run as a script, it is that rule.

if(NOT CMAKE_SCRIPT_MODE_FILE)
  set(folder ${PROJECT_SOURCE_DIR}/src)
  file(GLOB_RECURSE names CONFIGURE_DEPENDS RELATIVE ${folder}
    src/*.java src/*.css src/*.js src/*.json src/*.txt)
  list(TRANSFORM names PREPEND ${folder}/ OUTPUT_VARIABLE paths)
  set(embedded_table ${PROJECT_BINARY_DIR}/embedded_table.c)
  set(list_file ${PROJECT_BINARY_DIR}/embedded_names.txt)
  file(CONFIGURE OUTPUT ${list_file} CONTENT "${names}")
  add_custom_command(OUTPUT ${embedded_table}
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${folder} -DLIST=${list_file} -DOUTPUT=${embedded_table}
      -P ${CMAKE_CURRENT_LIST_FILE}
    DEPENDS ${paths} ${list_file} ${CMAKE_CURRENT_LIST_FILE}
    VERBATIM)
  return()
endif()

file(STRINGS ${LIST} line)
string(REPLACE "\\;" ";" names "${line}")
set(arrays "")
set(rows "")
set(index 0)
foreach(name ${names})
  file(READ ${FOLDER}/${name} bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  string(APPEND arrays "static const unsigned char file_${index}[] = {${bytes}0};\n")
  string(APPEND rows "    {\"${name}\", (const char *)file_${index}, sizeof file_${index} - 1},\n")
  math(EXPR index "${index} + 1")
endforeach()
file(WRITE ${OUTPUT} "#include \"base/embedded.h\"\n\n${arrays}\n"
  "const EmbeddedFile embedded_files[] = {\n${rows}    {NULL, NULL, 0},\n};\n")
