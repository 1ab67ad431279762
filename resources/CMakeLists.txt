# Examples, icons, the manual and the translations are compiled into both programs, as :/examples, :/icons, :/docs and
# :/translations.
file(GLOB_RECURSE bundled CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} examples/* icons/*)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)

add_library(kerfplan_resources STATIC ${bundled})
set_target_properties(kerfplan_resources PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(kerfplan_resources PUBLIC Qt6::Core)
qt_add_resources(kerfplan_resources bundled PREFIX / FILES ${bundled})
qt_add_resources(kerfplan_resources manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
qt_add_lrelease(kerfplan_resources TS_FILES ${translations} QM_FILES_OUTPUT_VARIABLE catalogues OPTIONS -silent)
qt_add_resources(kerfplan_resources catalogues PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
