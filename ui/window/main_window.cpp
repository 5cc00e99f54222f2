#include "ui/window/main_window.h"

#include "ui/canvas/canvas_frame.h"
#include "ui/canvas/canvas_view.h"
#include "ui/panels/curve_list.h"
#include "ui/widgets/forms.h"
#include "ui/window/actions.h"
#include "ui/window/exchange.h"
#include "ui/window/panels.h"
#include "ui/window/picture_menu.h"
#include "ui/window/status_line.h"

#include <QCloseEvent>
#include <QFile>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QTimer>
#include <QToolBar>

namespace batten {
namespace {

constexpr const char* geometryKey = "window/geometry";
constexpr const char* layoutKey = "window/layout";

QStringList localFilesIn(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent), m_file(m_workspace, this), m_recovery(m_workspace, m_file), m_parts(makeParts())
{
    setAcceptDrops(true);
    setStatusBar(new StatusLine(canvas()));
    addFileMenu(m_parts);
    QMenu* editMenu = addEditMenu(m_parts);
    addPointMenu(m_parts);
    addCurveMenu(m_parts);
    addPartMenu(m_parts);
    addLayerMenu(editMenu, m_parts);
    addToolsMenu(m_parts);
    QMenu* viewMenu = addViewMenu(m_parts);
    addPanels(m_parts, viewMenu);
    addCommand(viewMenu, {tr("Reset Layout")}, [this] { restoreState(m_defaultLayout); });
    addHelpMenu(m_parts);

    const QSettings settings;
    resizeWithinScreen(*this, {1360, 860});
    restoreGeometry(settings.value(geometryKey).toByteArray());
    m_defaultLayout = saveState();
    restoreState(settings.value(layoutKey).toByteArray());

    Document& document = m_workspace.document();
    connect(&document, &Document::changed, this, [this] { setWindowModified(m_workspace.document().isModified()); });
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::updateTitle);
    connect(&m_file, &ProjectFile::pathChanged, this, &MainWindow::updateTitle);
    connect(&canvas(), &CanvasView::menuRequested, this, [this](const QPoint& at) { m_parts.contextMenu.popup(at); });
    updateTitle();
    canvas().setFocus();
}

MainWindow::~MainWindow()
{
    // The children refer to the workspace, which would otherwise go first.
    m_workspace.document().blockSignals(true);
    m_workspace.document().undoStack().blockSignals(true);
    m_workspace.selection().blockSignals(true);
    m_workspace.analysis().blockSignals(true);
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
}

WindowParts MainWindow::makeParts()
{
    auto* frame = new CanvasFrame(m_workspace);
    setCentralWidget(frame);
    return {*this,
            m_workspace,
            m_file,
            frame->view(),
            *new CurveList(m_workspace, this),
            addBar(tr("Main Bar"), "mainBar", Qt::TopToolBarArea),
            addBar(tr("Tool Bar"), "toolBar", Qt::LeftToolBarArea),
            *new QToolBar(tr("Points"), this),
            *new QMenu(this)};
}

QToolBar& MainWindow::addBar(const QString& title, const char* name, Qt::ToolBarArea area)
{
    auto* bar = new QToolBar(title);
    bar->setObjectName(name);
    bar->setMovable(false);
    addToolBar(area, bar);
    return *bar;
}

void MainWindow::updateTitle()
{
    setWindowTitle(tr("%1[*] – Batten").arg(m_file.origin().displayName().replace("[*]", "[*][*]")));
    setWindowModified(m_workspace.document().isModified());
}

void MainWindow::openFiles(const QStringList& paths)
{
    for (qsizetype i = 0; i < paths.size(); ++i) {
        if (placeIfPicture(m_parts, paths[i]))
            continue;
        if (i == 0 && (m_file.isBlank() || paths[i].endsWith(".batten", Qt::CaseInsensitive)))
            m_file.open(paths[i]);
        else
            importFile(m_parts, paths[i]);
    }
}

void MainWindow::offerRecovery()
{
    for (Recovery::Orphan& orphan : Recovery::findOrphans()) {
        QMessageBox box(QMessageBox::Question, tr("Restore Unsaved Work"),
                        tr("Batten ended before the changes to %1 were saved.").arg(orphan.origin.displayName()), {},
                        this);
        box.setTextFormat(Qt::PlainText);
        box.setInformativeText(tr("They are as they were on %1. Restoring them changes no file until you save.")
                                   .arg(QLocale().toString(orphan.time, QLocale::ShortFormat)));
        box.setDefaultButton(box.addButton(tr("Restore"), QMessageBox::AcceptRole));
        box.setEscapeButton(box.addButton(tr("Ask Later"), QMessageBox::RejectRole));
        box.addButton(tr("Discard"), QMessageBox::DestructiveRole);
        box.exec();
        const QMessageBox::ButtonRole choice = box.buttonRole(box.clickedButton());
        if (choice == QMessageBox::DestructiveRole) {
            QFile::remove(orphan.path);
        } else if (choice == QMessageBox::AcceptRole) {
            const bool takesIt =
                m_file.isBlank() || (!isWindowModified() && orphan.origin.source == m_file.origin().source);
            MainWindow& window = takesIt ? *this : openAnother();
            window.m_recovery.restore(std::move(orphan), &window);
        }
    }
}

MainWindow& MainWindow::openAnother()
{
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->move(window->pos() + QPoint(30, 30));
    window->show();
    return *window;
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_file.close());
    if (!event->isAccepted())
        return;
    QSettings settings;
    settings.setValue(geometryKey, saveGeometry());
    settings.setValue(layoutKey, saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!localFilesIn(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // Later, so that the file manager does not wait on a dialog.
    QTimer::singleShot(0, this, [this, paths = localFilesIn(*event->mimeData())] { openFiles(paths); });
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace batten
