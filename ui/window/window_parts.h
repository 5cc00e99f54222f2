#pragma once

class QMenu;
class QToolBar;

namespace batten {

class CanvasView;
class CurveList;
class MainWindow;
class ProjectFile;
class Workspace;

/// What the menus act on. It all lives as long as the window.
struct WindowParts {
    MainWindow& window;
    Workspace& workspace;
    ProjectFile& file;
    CanvasView& canvas;
    CurveList& curveList;
    QToolBar& mainBar;
    QToolBar& toolBar;
    QToolBar& pointBar; ///< Beside the point table.
    QMenu& contextMenu;
};

// Each adds its menu to the menu bar, and its chief commands to the tool bars and the context menu.
void addFileMenu(const WindowParts& parts);
/// Returns the menu, to which the window adds the layers.
QMenu* addEditMenu(const WindowParts& parts);
void addPointMenu(const WindowParts& parts);
void addCurveMenu(const WindowParts& parts);
void addPartMenu(const WindowParts& parts);
void addToolsMenu(const WindowParts& parts);
/// Returns the menu, to which the window adds its panels.
QMenu* addViewMenu(const WindowParts& parts);
void addHelpMenu(const WindowParts& parts);

// These add theirs to another menu.
void addAnalysisMenu(QMenu* parent, const WindowParts& parts);
void addLayerMenu(QMenu* parent, const WindowParts& parts);
void addPictureMenu(QMenu* parent, const WindowParts& parts);
void addRelationsMenu(QMenu* parent, const WindowParts& parts);

} // namespace batten
