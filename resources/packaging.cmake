# What `cmake --install` and the Debian package hold. Translations and icons are compiled into the programs.
include(GNUInstallDirs)

set(desktop ${CMAKE_CURRENT_LIST_DIR}/desktop)
set(share ${CMAKE_INSTALL_DATADIR})
set(manual ${share}/doc/kerfplan)

install(TARGETS kerfplan kerfplan-cli)
install(DIRECTORY ${CMAKE_CURRENT_LIST_DIR}/examples ${CMAKE_CURRENT_LIST_DIR}/schema DESTINATION ${share}/kerfplan)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${manual})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE ${desktop}/copyright DESTINATION ${manual})

if(UNIX AND NOT APPLE)
    install(FILES ${desktop}/kerfplan.desktop DESTINATION ${share}/applications)
    install(FILES ${desktop}/local.kerfplan.kerfplan.metainfo.xml DESTINATION ${share}/metainfo)
    install(FILES ${desktop}/mime.xml DESTINATION ${share}/mime/packages RENAME kerfplan.xml)
    install(FILES ${CMAKE_CURRENT_LIST_DIR}/icons/kerfplan.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
    foreach(page kerfplan.1 kerfplan-cli.1)
        configure_file(${desktop}/${page} ${page} @ONLY)
        set(written ${CMAKE_CURRENT_BINARY_DIR}/${page})
        file(ARCHIVE_CREATE OUTPUT ${written}.gz PATHS ${written} FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
        install(FILES ${written}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    endforeach()
endif()

if(NOT CPACK_PACKAGE_CONTACT)
    execute_process(COMMAND git log -1 "--format=%an <%ae>" WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
        OUTPUT_VARIABLE author OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    set(CPACK_PACKAGE_CONTACT "${PROJECT_NAME}")
    if(author)
        set(CPACK_PACKAGE_CONTACT "${author}")
    endif()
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
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, libqt6svg6, qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, qt6-wayland")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "sqlite3, fonts-noto-cjk")
include(CPack)
