#pragma once

#include "ui/window/project_file.h"
#include "ui/window/recovery.h"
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

    /// Opens the first file if it is a project or the document is blank, and imports the others.
    void openFiles(const QStringList& paths);
    /// Offers back the work of editors that died, each in this window if it is blank and else in a new one.
    void offerRecovery();
    /// It deletes itself when it is closed.
    static MainWindow& openAnother();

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
    Recovery m_recovery;
    WindowParts m_parts;
    QByteArray m_defaultLayout;
};

} // namespace batten
