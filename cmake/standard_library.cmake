# Stops with one clear message where the standard library lacks the parts of C++20 that came late to libc++.
include(CheckCXXSourceCompiles)

block()
    set(probe [[
        #include <charconv>
        #include <stop_token>
        #include <thread>
        int main()
        {
            char text[32];
            std::jthread thread([&](std::stop_token) { std::to_chars(text, text + 32, 0.5, std::chars_format::fixed); });
        }
    ]])
    set(CMAKE_REQUIRED_LIBRARIES Threads::Threads)
    check_cxx_source_compiles("${probe}" KERFPLAN_STD_SUFFICES)
    if(NOT KERFPLAN_STD_SUFFICES)
        # libc++ 18 and 19 keep std::jthread behind this flag.
        set(CMAKE_REQUIRED_FLAGS -fexperimental-library)
        check_cxx_source_compiles("${probe}" KERFPLAN_EXPERIMENTAL_STD_SUFFICES)
        if(NOT KERFPLAN_EXPERIMENTAL_STD_SUFFICES)
            # So that the next run asks again.
            unset(KERFPLAN_STD_SUFFICES CACHE)
            unset(KERFPLAN_EXPERIMENTAL_STD_SUFFICES CACHE)
            message(FATAL_ERROR "The C++ standard library lacks std::jthread or floating-point std::to_chars. "
                "Use libstdc++ 12, libc++ 18 or newer. On macOS, CMAKE_OSX_DEPLOYMENT_TARGET must be at least 13.3.")
        endif()
        add_compile_options(-fexperimental-library)
        add_link_options(-fexperimental-library)
    endif()
endblock()
