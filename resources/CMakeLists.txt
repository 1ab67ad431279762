# Examples, icons and translations are compiled into both programs, as :/examples, :/icons and :/translations.
file(GLOB_RECURSE bundled CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} examples/* icons/*)
add_library(kerfplan_resources STATIC ${bundled})
set_target_properties(kerfplan_resources PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(kerfplan_resources PUBLIC Qt6::Core)
qt_add_resources(kerfplan_resources bundled PREFIX / FILES ${bundled})
