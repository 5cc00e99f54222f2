add_library(batten_document STATIC
    changes.cpp
    comparison.cpp
    curve_edits.cpp
    document.cpp
    drawing.cpp
    edit.cpp
    end_handles.cpp
    guides.cpp
    handles.cpp
    selection.cpp
    solved_curve.cpp
    structure_edits.cpp
    transforms.cpp
    units.cpp
)
batten_qt_target(batten_document)
target_link_libraries(batten_document PUBLIC Batten::spline Qt6::Gui)
target_precompile_headers(batten_document PRIVATE <QColor> <QCoreApplication> <QUndoStack>)
