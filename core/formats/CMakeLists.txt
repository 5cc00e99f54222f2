add_library(batten_formats STATIC
    dxf/dxf_groups.cpp
    dxf/dxf_reader.cpp
    dxf/dxf_shapes.cpp
    dxf/dxf_skeleton.cpp
    dxf/dxf_writer.cpp
    figure/figure.cpp
    figure/figure_painting.cpp
    figure/picture.cpp
    figure/solving.cpp
    figure/tiling.cpp
    files.cpp
    format.cpp
    paths/path_builder.cpp
    project/json_fields.cpp
    project/point_runs.cpp
    project/project_reader.cpp
    project/project_writer.cpp
    python/python_writer.cpp
    svg/svg_reader.cpp
    svg/svg_shapes.cpp
    svg/svg_syntax.cpp
    svg/svg_tree.cpp
    svg/svg_writer.cpp
    table/dialect_detection.cpp
    table/layout.cpp
    table/lednicer.cpp
    table/rows.cpp
    table/table_reader.cpp
    table/table_writer.cpp
    text/decoding.cpp
    text/numbers.cpp
    text/spelling.cpp
    text/text_sink.cpp
)
batten_qt_target(batten_formats)
target_link_libraries(batten_formats PUBLIC batten_document)
target_precompile_headers(batten_formats PRIVATE <QColor> <QCoreApplication> <QIODevice> <QStringList>)
