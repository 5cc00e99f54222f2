find_package(ZLIB REQUIRED)
# Debian's CMake package for libzip fails without libzip's command-line tools.
find_path(LIBZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(LIBZIP_LIBRARY zip REQUIRED)

add_library(batten_formats STATIC
    dxf/dxf_binary.cpp
    dxf/dxf_colors.cpp
    dxf/dxf_groups.cpp
    dxf/dxf_layers.cpp
    dxf/dxf_reader.cpp
    dxf/dxf_shapes.cpp
    dxf/dxf_skeleton.cpp
    dxf/dxf_units.cpp
    dxf/dxf_writer.cpp
    figure/figure.cpp
    figure/figure_painting.cpp
    figure/graph_figure.cpp
    figure/solving.cpp
    figure/tiling.cpp
    files.cpp
    format.cpp
    packed/packed.cpp
    picture/colors.cpp
    picture/picture.cpp
    project/json_fields.cpp
    project/migration.cpp
    project/point_runs.cpp
    project/project_reader.cpp
    project/project_writer.cpp
    project/relation_fields.cpp
    python/python_writer.cpp
    source.cpp
    svg/svg_page.cpp
    svg/svg_paint.cpp
    svg/svg_reader.cpp
    svg/svg_selectors.cpp
    svg/svg_shapes.cpp
    svg/svg_styles.cpp
    svg/svg_syntax.cpp
    svg/svg_tree.cpp
    svg/svg_writer.cpp
    svg/xml_entities.cpp
    table/cell_values.cpp
    table/columns.cpp
    table/dialect_detection.cpp
    table/keyed_rows.cpp
    table/layout.cpp
    table/lednicer.cpp
    table/number_list.cpp
    table/rows.cpp
    table/table_reader.cpp
    table/table_writer.cpp
    table/transposition.cpp
    text/decoding.cpp
    text/lengths.cpp
    text/text_sink.cpp
    workbook/ods.cpp
    workbook/sheet.cpp
    workbook/workbook.cpp
    workbook/xlsx.cpp
    write_options.cpp
)
batten_qt_target(batten_formats)
target_link_libraries(batten_formats PUBLIC batten_document batten_notation PRIVATE ZLIB::ZLIB ${LIBZIP_LIBRARY})
target_include_directories(batten_formats SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR})
target_precompile_headers(batten_formats PRIVATE <QColor> <QCoreApplication> <QIODevice> <QStringList>)
