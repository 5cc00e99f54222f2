find_package(benchmark REQUIRED)
find_package(GSL REQUIRED)
find_library(SPIRO_LIBRARY spiro REQUIRED)

add_executable(batten-bench
    data_bench.cpp
    editor_bench.cpp
    main.cpp
    parts_bench.cpp
    scaling_bench.cpp
    solver_bench.cpp
    spiro_bench.cpp
)
batten_qt_target(batten-bench)
target_link_libraries(batten-bench PRIVATE batten_ui Qt6::Test benchmark::benchmark GSL::gsl ${SPIRO_LIBRARY})
