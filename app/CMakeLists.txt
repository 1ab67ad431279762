function(kerfplan_program name folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_executable(${name} ${sources})
    target_link_libraries(${name} PRIVATE ${ARGN})
    kerfplan_configure(${name})
endfunction()

kerfplan_program(kerfplan gui kerfplan_ui)
kerfplan_program(kerfplan-cli cli kerfplan_planner kerfplan_store kerfplan_import kerfplan_export kerfplan_resources)

include(${PROJECT_SOURCE_DIR}/resources/packaging.cmake)
