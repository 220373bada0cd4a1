# What `make install` installs (the components common and plain) and what the Debian package holds
# (common and debian).

include(GNUInstallDirs)

add_executable(fill_in fill_in.c)
target_link_libraries(fill_in bohne_core)

set(made "")
macro(fill_in language template output)
  add_custom_command(OUTPUT ${output}
    COMMAND fill_in ${language} ${CMAKE_CURRENT_SOURCE_DIR}/${template} ${output}
    DEPENDS fill_in ${template} VERBATIM)
  list(APPEND made ${CMAKE_CURRENT_BINARY_DIR}/${output})
endmacro()
macro(compress file)
  add_custom_command(OUTPUT ${file}.gz COMMAND gzip -9 --no-name --keep --force ${file}
    DEPENDS ${CMAKE_CURRENT_BINARY_DIR}/${file} VERBATIM)
  list(APPEND made ${file}.gz)
endmacro()

set(CPACK_PACKAGE_CONTACT "The Bohne contributors <maintainers@bohne.example>"
  CACHE STRING "The Debian package's maintainer")
string(TIMESTAMP build_date "%a, %d %b %Y 00:00:00 +0000" UTC)
configure_file(changelog.in changelog @ONLY)

fill_in(man bohne.1.in bohne.1)
fill_in(bash bohne.bash.in bohne)
fill_in(zsh bohne.zsh.in _bohne)
compress(bohne.1)
compress(changelog)
add_custom_target(packaging ALL DEPENDS ${made})

set(here ${CMAKE_CURRENT_BINARY_DIR})
set(share ${CMAKE_INSTALL_DATADIR})
set(doc ${CMAKE_INSTALL_DOCDIR})
set(top ${PROJECT_SOURCE_DIR})
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME common)
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set_target_properties(bohne PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)

install(TARGETS bohne)
install(FILES ${here}/bohne DESTINATION ${share}/bash-completion/completions)
install(DIRECTORY ${top}/schema/ DESTINATION ${share}/bohne)
install(FILES ${top}/editors/neovim/bohne.lua DESTINATION ${share}/bohne)
install(FILES ${top}/README.md DESTINATION ${doc})
install(DIRECTORY ${top}/docs ${top}/examples DESTINATION ${doc})

install(FILES ${here}/bohne.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT plain)
install(FILES ${here}/_bohne DESTINATION ${share}/zsh/site-functions COMPONENT plain)
install(FILES ${top}/LICENSE DESTINATION ${doc} COMPONENT plain)

set(debian COMPONENT debian EXCLUDE_FROM_ALL)
install(FILES ${here}/bohne.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 ${debian})
install(FILES ${here}/_bohne DESTINATION ${share}/zsh/vendor-completions ${debian})
install(FILES ${top}/LICENSE RENAME copyright DESTINATION ${doc} ${debian})
install(FILES ${here}/changelog.gz DESTINATION ${doc} ${debian})

set(CPACK_GENERATOR DEB)
set(CPACK_INSTALL_CMAKE_PROJECTS
  "${PROJECT_BINARY_DIR};bohne;common;/;${PROJECT_BINARY_DIR};bohne;debian;/")
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_DESCRIPTION
  "Bohne proves that Java methods on lists, trees and arrays meet their
contracts, for heaps of any size. It infers the loop invariants by shape
analysis. For a method that is wrong, it shows a small heap on which it fails.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "mona, cvc5, graphviz")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "default-jdk-headless")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
