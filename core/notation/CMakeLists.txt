find_package(FastFloat REQUIRED)

add_library(batten_notation STATIC
    numbers.cpp
    path_builder.cpp
    path_data.cpp
    spelling.cpp
    svg_scanner.cpp
)
batten_target(batten_notation)
set_target_properties(batten_notation PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(batten_notation PRIVATE ${PROJECT_SOURCE_DIR}/core)
target_link_libraries(batten_notation PUBLIC Batten::spline PRIVATE FastFloat::fast_float)
