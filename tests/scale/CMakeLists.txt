add_executable(kerfplan-scale EXCLUDE_FROM_ALL main.cpp sample_files.cpp sample_files.h steps.cpp steps.h)
target_link_libraries(kerfplan-scale PRIVATE kerfplan_export kerfplan_import kerfplan_planner kerfplan_store)
kerfplan_configure(kerfplan-scale)
