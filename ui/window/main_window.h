#pragma once

#include "ui/window/project_file.h"
#include "ui/window/window_parts.h"

#include <QMainWindow>

namespace batten {

/// One document with its canvas, panels and menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    Workspace& workspace() { return m_workspace; }
    ProjectFile& file() { return m_file; }
    CanvasView& canvas() { return m_parts.canvas; }

    /// Opens the first file, unless it can join the document, and imports the others.
    void openFiles(const QStringList& paths);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    WindowParts makeParts();
    QToolBar& addBar(const QString& title, const char* name, Qt::ToolBarArea area);
    void updateTitle();

    Workspace m_workspace;
    ProjectFile m_file;
    WindowParts m_parts;
    QByteArray m_defaultLayout;
};

} // namespace batten
