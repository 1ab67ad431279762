# libFuzzer targets for the parsers, under ASan and UBSan. They need clang and a build folder of their own:
# docs/architecture.md has the commands.
option(KERFPLAN_FUZZ "Build the fuzzers" OFF)
if(NOT KERFPLAN_FUZZ)
    return()
endif()
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    message(FATAL_ERROR "KERFPLAN_FUZZ needs clang.")
endif()

set(checks -O1 -g1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
foreach(library model check schedule files json import)
    target_compile_options(kerfplan_${library} PRIVATE ${checks})
endforeach()

add_custom_target(fuzzers)
function(kerfplan_fuzzer name library)
    add_executable(${name} ${name}.cpp)
    target_link_libraries(${name} PRIVATE ${library})
    target_compile_options(${name} PRIVATE ${checks})
    target_link_options(${name} PRIVATE -fsanitize=fuzzer,address,undefined)
    add_dependencies(fuzzers ${name})
endfunction()

kerfplan_fuzzer(fuzz_length kerfplan_model)
kerfplan_fuzzer(fuzz_job kerfplan_json)
kerfplan_fuzzer(fuzz_list kerfplan_import)
