find_package(Eigen3 3.4 REQUIRED NO_MODULE)

add_library(batten_spline STATIC
    algebra/banded.cpp
    algebra/box_program.cpp
    chains/chain.cpp
    chains/chain_to_spec.cpp
    chains/joining.cpp
    chains/leg.cpp
    editing/closing.cpp
    editing/ends.cpp
    editing/points.cpp
    editing/renumbering.cpp
    editing/segments.cpp
    editing/settings.cpp
    editing/shapes.cpp
    editing/span_kinds.cpp
    editing/spans.cpp
    editing/splitting.cpp
    editing/structure.cpp
    editing/transforms.cpp
    fitting/arc_search.cpp
    fitting/draft.cpp
    fitting/fair.cpp
    fitting/knot_search.cpp
    fitting/lines_and_arcs.cpp
    fitting/patch_fit.cpp
    fitting/resample.cpp
    fitting/simplify.cpp
    fitting/stretches.cpp
    fitting/track.cpp
    forms/breaks.cpp
    forms/bspline.cpp
    forms/conversions.cpp
    forms/cubic_approximation.cpp
    forms/cubic_spline.cpp
    forms/path.cpp
    forms/pieces.cpp
    geometry/arc.cpp
    geometry/bezier.cpp
    geometry/crossings.cpp
    geometry/error.cpp
    geometry/places.cpp
    geometry/span_tree.cpp
    geometry/vec2.cpp
    measures/curvature.cpp
    measures/extent.cpp
    measures/interpolation_error.cpp
    methods/bspline.cpp
    methods/cubic.cpp
    methods/four_point.cpp
    methods/gaussian.cpp
    methods/hermite.cpp
    methods/lagrange.cpp
    methods/least_squares.cpp
    methods/methods.cpp
    methods/options.cpp
    regions/arrangement.cpp
    regions/booleans.cpp
    regions/boundary.cpp
    regions/contacts.cpp
    regions/corners.cpp
    regions/edges.cpp
    regions/growth.cpp
    regions/kerf.cpp
    regions/meetings.cpp
    regions/nesting.cpp
    regions/offset.cpp
    regions/offset_fit.cpp
    regions/raw_offset.cpp
    regions/trimming.cpp
    solving/curve.cpp
    solving/graph.cpp
    solving/local_update.cpp
    solving/near_repeats.cpp
    solving/parametrization.cpp
    solving/patchwork.cpp
    solving/runs.cpp
    solving/sites.cpp
    solving/solve.cpp
)
add_library(Batten::spline ALIAS batten_spline)
batten_target(batten_spline)
set_target_properties(batten_spline PROPERTIES EXPORT_NAME spline POSITION_INDEPENDENT_CODE ON)
target_compile_options(batten_spline PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
target_include_directories(batten_spline PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
# Eigen is only headers, and none of ours includes it, so users of the installed library do not need it.
target_link_libraries(batten_spline PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen>)
