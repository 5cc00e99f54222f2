add_library(batten_document STATIC
    appearance.cpp
    applying.cpp
    axes.cpp
    changes.cpp
    comparison.cpp
    converted_path.cpp
    document.cpp
    drawing.cpp
    edit.cpp
    following.cpp
    graphs.cpp
    guides.cpp
    handles.cpp
    history.cpp
    joining.cpp
    limits.cpp
    offset_cache.cpp
    parts.cpp
    related_edits.cpp
    relations.cpp
    selection.cpp
    solved_curve.cpp
    turn_keeper.cpp
    units.cpp
)
batten_qt_target(batten_document)
target_link_libraries(batten_document PUBLIC Batten::spline Qt6::Concurrent Qt6::Gui)
target_precompile_headers(batten_document PRIVATE <QColor> <QCoreApplication> <QUndoStack>)
