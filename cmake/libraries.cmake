# The libraries besides Qt.
find_package(Threads REQUIRED)
find_package(Iconv REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET GLOBAL libzip)

# Sets `variable` to the library. The header is looked for too, since outside Linux the compiler seldom knows its folder.
function(kerfplan_find variable library header)
    find_library(${variable} ${library} REQUIRED)
    find_path(${variable}_INCLUDE_DIR ${header} REQUIRED)
    include_directories(SYSTEM ${${variable}_INCLUDE_DIR})
endfunction()

kerfplan_find(GLPK glpk glpk.h)
kerfplan_find(NLOPT nlopt nlopt.h)
kerfplan_find(UCHARDET uchardet uchardet/uchardet.h)
kerfplan_find(FREEXL freexl freexl.h)
kerfplan_find(XLSXWRITER xlsxwriter xlsxwriter.h)
kerfplan_find(DXFLIB dxflib dxflib/dl_dxf.h)
kerfplan_find(QRCODEGEN qrcodegencpp qrcodegen/qrcodegen.hpp)
