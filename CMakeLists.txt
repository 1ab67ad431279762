cmake_minimum_required(VERSION 3.25)
project(Kerfplan VERSION 2.0.0 DESCRIPTION "Cutting plans for bars, rolls, sheets and blocks" LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

option(KERFPLAN_WERROR "Treat compiler warnings as errors" OFF)
option(BUILD_TESTING "Build the tests" ON)

find_program(CCACHE ccache)
if(CCACHE)
    # These settings let ccache keep files that use precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

include(cmake/libraries.cmake)
include(cmake/standard_library.cmake)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Charts Sql Svg PrintSupport LinguistTools)

# Gives a target the project's warnings, and groups its files by folder for unity builds.
function(kerfplan_configure target)
    target_compile_definitions(${target} PRIVATE KERFPLAN_VERSION="${PROJECT_VERSION}")
    if(MSVC)
        # The sources are UTF-8, which Qt's own flag says only for the targets that link Qt.
        target_compile_options(${target} PRIVATE /utf-8 /bigobj)
    else()
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor
            -Woverloaded-virtual -Wold-style-cast -Wfloat-conversion -Wimplicit-fallthrough
            -Wno-missing-field-initializers $<$<BOOL:${KERFPLAN_WERROR}>:-Werror>)
    endif()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    # Without this, moc misses a header that is added to an existing build.
    set_target_properties(${target} PROPERTIES AUTOGEN_TARGET_DEPENDS "${sources}")
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${group}")
    endforeach()
endfunction()

# Builds every file under `folder` into the static library kerfplan_<name>. The other arguments are what it links.
function(kerfplan_library name folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_library(kerfplan_${name} STATIC ${sources})
    target_include_directories(kerfplan_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(kerfplan_${name} PUBLIC ${ARGN})
    kerfplan_configure(kerfplan_${name})
endfunction()

set(KERFPLAN_STD_HEADERS <version> <algorithm> <array> <chrono> <cmath> <functional> <map> <memory> <numeric>
    <optional> <span> <string> <vector>)

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(ui)
add_subdirectory(app)
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
