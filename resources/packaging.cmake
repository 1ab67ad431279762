# What `cmake --install` and the Debian package hold. Translations and icons are compiled into the programs.
include(GNUInstallDirs)

set(desktop ${CMAKE_CURRENT_LIST_DIR}/desktop)
set(share ${CMAKE_INSTALL_DATADIR})
set(manual ${share}/doc/kerfplan)

if(NOT CPACK_PACKAGE_CONTACT)
    execute_process(COMMAND git log -1 "--format=%an <%ae>" WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
        OUTPUT_VARIABLE author OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    set(CPACK_PACKAGE_CONTACT "${PROJECT_NAME}")
    if(author)
        set(CPACK_PACKAGE_CONTACT "${author}")
    endif()
endif()
string(TIMESTAMP release_date "%a, %d %b %Y %H:%M:%S +0000" UTC)

# Fills in a template from the desktop folder, and installs it compressed. Debian wants no time stamp in the archive.
function(kerfplan_install_compressed name destination)
    configure_file(${desktop}/${name} ${name} @ONLY)
    set(written ${CMAKE_CURRENT_BINARY_DIR}/${name})
    execute_process(COMMAND gzip -9nc ${written} OUTPUT_FILE ${written}.gz COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${written}.gz DESTINATION ${destination})
endfunction()

install(TARGETS kerfplan kerfplan-cli BUNDLE DESTINATION .)
if(APPLE)
    # Libraries there are often outside the loader's search path.
    set_target_properties(kerfplan kerfplan-cli PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
endif()
install(DIRECTORY ${CMAKE_CURRENT_LIST_DIR}/examples ${CMAKE_CURRENT_LIST_DIR}/schema DESTINATION ${share}/kerfplan)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${manual})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE ${desktop}/copyright DESTINATION ${manual})

if(UNIX AND NOT APPLE)
    install(FILES ${desktop}/kerfplan.desktop DESTINATION ${share}/applications)
    install(FILES ${desktop}/local.kerfplan.kerfplan.metainfo.xml DESTINATION ${share}/metainfo)
    install(FILES ${desktop}/mime.xml DESTINATION ${share}/mime/packages RENAME kerfplan.xml)
    install(FILES ${CMAKE_CURRENT_LIST_DIR}/icons/kerfplan.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
    kerfplan_install_compressed(kerfplan.1 ${CMAKE_INSTALL_MANDIR}/man1)
    kerfplan_install_compressed(kerfplan-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)
    kerfplan_install_compressed(changelog ${manual})
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME kerfplan)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_PACKAGE_DESCRIPTION "Kerfplan works out how to cut an order from stock with the least waste and the
fewest setups. It checks every plan, shows how far from the best it can be,
and prints a cut list for the saw. It has a window and a command line.")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plugins and fonts are loaded at run time, so dpkg-shlibdeps cannot see them.
# The SVG plugins are in libqt6svg6 on Debian 12, and have a package of their own on Debian 13.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libqt6sql6-sqlite, qt6-svg-plugins | libqt6svg6 (<< 6.5), qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, qt6-wayland")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "sqlite3, fonts-noto-cjk")
include(CPack)
