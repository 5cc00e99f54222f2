add_library(batten_formats STATIC
    figure/figure.cpp
    figure/solving.cpp
    files.cpp
    format.cpp
    project/json_fields.cpp
    project/project_reader.cpp
    project/project_writer.cpp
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
