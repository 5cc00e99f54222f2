add_library(batten_ui STATIC
    analysis/analysis.cpp
    analysis/catch_up.cpp
    canvas/analysis_item.cpp
    canvas/camera.cpp
    canvas/canvas_frame.cpp
    canvas/canvas_scene.cpp
    canvas/canvas_view.cpp
    canvas/curve_item.cpp
    canvas/detail.cpp
    canvas/grid.cpp
    canvas/guide_item.cpp
    canvas/marker_item.cpp
    canvas/painting.cpp
    canvas/picking.cpp
    canvas/polygon_item.cpp
    canvas/ruler.cpp
    canvas/stroke_item.cpp
    charts/axis.cpp
    charts/basis_chart.cpp
    charts/chart.cpp
    charts/curvature_chart.cpp
    charts/curve_charts.cpp
    charts/derivative_charts.cpp
    commands/point_commands.cpp
    dialogs/file_dialogs.cpp
    dialogs/formula_dialog.cpp
    dialogs/preview_dialog.cpp
    dialogs/progress.cpp
    dialogs/study_window.cpp
    panels/compare_panel.cpp
    panels/condition_editor.cpp
    panels/curve_list.cpp
    panels/curve_list_model.cpp
    panels/end_section.cpp
    panels/point_section.cpp
    panels/properties_panel.cpp
    panels/quality_section.cpp
    panels/section.cpp
    panels/spline_section.cpp
    panels/stroke_section.cpp
    tools/dragging_tool.cpp
    tools/drags.cpp
    tools/pen_tool.cpp
    tools/select_tool.cpp
    tools/snapper.cpp
    tools/tool.cpp
    tools/typed_position.cpp
    widgets/forms.cpp
    widgets/icons.cpp
    widgets/notice_bar.cpp
    widgets/number_field.cpp
    widgets/number_text.cpp
    widgets/tables.cpp
    widgets/theme.cpp
    window/actions.cpp
    window/analysis_menu.cpp
    window/curve_menu.cpp
    window/edit_menu.cpp
    window/examples.cpp
    window/exchange.cpp
    window/file_menu.cpp
    window/help_menu.cpp
    window/main_window.cpp
    window/panels.cpp
    window/project_file.cpp
    window/status_line.cpp
    window/tools_menu.cpp
    window/view_menu.cpp
    workspace.cpp
)
batten_qt_target(batten_ui)
target_link_libraries(batten_ui PUBLIC batten_formats batten_study Qt6::Widgets PRIVATE Qt6::Svg Qt6::Concurrent Qt6::Charts)
target_precompile_headers(batten_ui PRIVATE <QApplication> <QComboBox> <QDialog> <QGraphicsView> <QLabel> <QLineEdit>
                          <QMenu> <QPainter> <QUndoStack>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB embedded CONFIGURE_DEPENDS ${resources}/icons/*.svg ${resources}/examples/*.batten)
qt_add_resources(batten_ui resources PREFIX / BASE ${resources} FILES ${embedded})
