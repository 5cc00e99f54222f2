add_library(batten_spline STATIC
    forms/breaks.cpp
    forms/cubic_spline.cpp
    geometry/bezier.cpp
    geometry/span_tree.cpp
    geometry/vec2.cpp
    measures/extent.cpp
    methods/cubic.cpp
    methods/methods.cpp
    solving/curve.cpp
    solving/graph.cpp
    solving/local_update.cpp
    solving/parametrization.cpp
    solving/sites.cpp
    solving/solve.cpp
)
add_library(Batten::spline ALIAS batten_spline)
batten_target(batten_spline)
target_include_directories(batten_spline PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
