function(kerfplan_program name folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_executable(${name} ${sources})
    target_link_libraries(${name} PRIVATE ${ARGN})
    kerfplan_configure(${name})
endfunction()

kerfplan_program(kerfplan gui kerfplan_ui)
kerfplan_program(kerfplan-cli cli kerfplan_planner kerfplan_store kerfplan_import kerfplan_export kerfplan_resources)

# The window opens no console on Windows, and is a bundle on macOS.
set_target_properties(kerfplan PROPERTIES WIN32_EXECUTABLE ON MACOSX_BUNDLE ON
    MACOSX_BUNDLE_BUNDLE_NAME ${PROJECT_NAME}
    MACOSX_BUNDLE_GUI_IDENTIFIER local.kerfplan.kerfplan
    MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION}
    MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
if(APPLE)
    set_target_properties(kerfplan PROPERTIES OUTPUT_NAME ${PROJECT_NAME})
endif()

include(${PROJECT_SOURCE_DIR}/resources/packaging.cmake)
