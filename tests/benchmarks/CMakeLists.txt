# The generator is a library of its own, so that a test can hold it to the published instances.
add_library(kerfplan_cutgen STATIC cutgen.cpp cutgen.h)
target_link_libraries(kerfplan_cutgen PUBLIC kerfplan_model)
kerfplan_configure(kerfplan_cutgen)
target_link_libraries(papers_tests PRIVATE kerfplan_cutgen)

add_executable(kerfplan-bench main.cpp cases.cpp cases.h table.cpp table.h)
target_link_libraries(kerfplan-bench PRIVATE kerfplan_cutgen kerfplan_planner kerfplan_json)
kerfplan_configure(kerfplan-bench)
