find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(test_main STATIC support/main.cpp)
batten_qt_target(test_main)
target_link_libraries(test_main PUBLIC batten_formats batten_study Qt6::Test Qt6::Widgets)
target_compile_definitions(test_main PUBLIC BATTEN_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                            BATTEN_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
target_precompile_headers(test_main PRIVATE <QApplication> <QComboBox> <QGraphicsView> <QMainWindow> <QTest>
                          <QUndoStack> <random>)

# One program for many test classes, as each program costs a link. CTest runs each *_test.cpp as a test of its own.
function(batten_tests program)
    add_executable(${program} ${ARGN})
    batten_qt_target(${program})
    target_link_libraries(${program} PRIVATE test_main)
    target_precompile_headers(${program} REUSE_FROM test_main)
    set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    list(FILTER ARGN INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS ARGN)
        cmake_path(GET source STEM name)
        string(REPLACE "_test.cpp" "" title ${source})
        add_test(NAME ${title} COMMAND ${program} ${name})
        set_tests_properties(${title} PROPERTIES
                             ENVIRONMENT "LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/leaks.supp")
    endforeach()
endfunction()

batten_tests(core_tests
    core/document/document_test.cpp
    core/document/guides_test.cpp
    core/document/random_edits_test.cpp
    core/document/random_relations_test.cpp
    core/document/relations_test.cpp
    core/formats/drawings_test.cpp
    core/formats/dxf_test.cpp
    core/formats/graphs_test.cpp
    core/formats/outputs_test.cpp
    core/formats/project_test.cpp
    core/formats/svg_reader_test.cpp
    core/formats/svg_writer_test.cpp
    core/formats/table_spellings_test.cpp
    core/formats/table_test.cpp
    core/formats/workbook_test.cpp
    core/spline/arc_test.cpp
    core/spline/control_test.cpp
    core/spline/cubic_test.cpp
    core/spline/cutting_test.cpp
    core/spline/editing_test.cpp
    core/spline/fair_curves_test.cpp
    core/spline/fair_edits_test.cpp
    core/spline/fairness_test.cpp
    core/spline/fitting_test.cpp
    core/spline/graph_measures_test.cpp
    core/spline/kerf_test.cpp
    core/spline/local_update_test.cpp
    core/spline/long_curves_test.cpp
    core/spline/matching_test.cpp
    core/spline/measures_test.cpp
    core/spline/methods_test.cpp
    core/spline/regions_test.cpp
    core/spline/smoothing_test.cpp
    core/spline/span_fitting_test.cpp
    core/spline/span_tree_test.cpp
    core/spline/spans_test.cpp
    core/spline/symmetry_test.cpp
    core/spline/tracing_test.cpp
    core/study/study_test.cpp
)

batten_tests(ui_tests
    ui/analysis_test.cpp
    ui/arrange_test.cpp
    ui/curve_commands_test.cpp
    ui/drawing_tools_test.cpp
    ui/editor_driver.cpp
    ui/exchange_test.cpp
    ui/fair_curves_ui_test.cpp
    ui/files_test.cpp
    ui/fitting_ui_test.cpp
    ui/graphs_ui_test.cpp
    ui/large_drawings_test.cpp
    ui/layers_test.cpp
    ui/menus_test.cpp
    ui/parts_test.cpp
    ui/pen_test.cpp
    ui/pictures_test.cpp
    ui/point_table_test.cpp
    ui/properties_test.cpp
    ui/recipes_test.cpp
    ui/recovery_test.cpp
    ui/relations_ui_test.cpp
    ui/select_test.cpp
    ui/typed_value_test.cpp
)
target_link_libraries(ui_tests PRIVATE batten_ui)

batten_tests(app_tests
    app/architecture_test.cpp
    app/cli_test.cpp
    app/examples_test.cpp
    app/manual_test.cpp
    app/safe_saving_test.cpp
)
add_dependencies(app_tests batten batten-cli)

add_test(NAME package
         COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/package
                 -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER} -DFLAGS=${CMAKE_CXX_FLAGS}
                 -DPYTHON=${BATTEN_PYTHON}
                 -P ${CMAKE_CURRENT_SOURCE_DIR}/package/check.cmake)

if(BATTEN_PYTHON)
    add_subdirectory(python)
endif()
add_subdirectory(fuzz)
add_subdirectory(instruction_sets)
if(BATTEN_BENCHMARKS)
    add_subdirectory(bench)
endif()
