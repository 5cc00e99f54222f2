#include "ui/dialogs/file_dialogs.h"
#include "ui/window/actions.h"
#include "ui/window/examples.h"
#include "ui/window/exchange.h"
#include "ui/window/main_window.h"
#include "ui/window/project_file.h"

#include <QApplication>
#include <QCoreApplication>
#include <QDir>
#include <QMenuBar>
#include <QToolBar>

namespace batten {
namespace {

struct FileMenu {
    Q_DECLARE_TR_FUNCTIONS(FileMenu)
};

void addRecentFiles(QMenu* parent, ProjectFile& file)
{
    QMenu* menu = parent->addMenu(FileMenu::tr("Open &Recent"));
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, &file] {
        menu->clear();
        for (const QString& path : ProjectFile::recentFiles()) {
            const ActionLook look{.text = QFileInfo(path).fileName().replace(u'&', "&&"),
                                  .tip = QDir::toNativeSeparators(path)};
            addCommand(menu, look, [&file, path] { file.open(path); });
        }
        const bool any = !menu->isEmpty();
        menu->addSeparator();
        addCommand(menu, {FileMenu::tr("Clear This List")}, ProjectFile::clearRecentFiles)->setEnabled(any);
    });
}

void addExamples(QMenu* parent, ProjectFile& file)
{
    QMenu* menu = parent->addMenu(FileMenu::tr("E&xamples"));
    for (const Example& example : examples())
        addCommand(menu, {QCoreApplication::translate("Example", example.title)}, [&] { file.open(example.path()); });
}

} // namespace

void addFileMenu(const WindowParts& parts)
{
    QMenu* menu = parts.window.menuBar()->addMenu(FileMenu::tr("&File"));
    ProjectFile& file = parts.file;
    const auto hasCurves = [parts] { return !parts.workspace.document().curveIds().empty(); };

    parts.mainBar.addAction(
        addCommand(menu, {FileMenu::tr("&New"), "new", QKeySequence::New}, [&file] { file.startNew(); }));
    addCommand(menu, {FileMenu::tr("New &Window"), nullptr, Qt::CTRL | Qt::SHIFT | Qt::Key_N}, MainWindow::openAnother);
    parts.mainBar.addAction(addCommand(menu, {FileMenu::tr("&Open…"), "open", QKeySequence::Open}, [parts] {
        const QString path =
            askFileToOpen(&parts.window, FileMenu::tr("Open"), FilePurpose::Project, readableFilters());
        if (!path.isEmpty())
            parts.file.open(path);
    }));
    addRecentFiles(menu, file);
    addExamples(menu, file);
    menu->addSeparator();
    parts.mainBar.addAction(
        addCommand(menu, {FileMenu::tr("&Save"), "save", QKeySequence::Save}, [&file] { file.save(); }));
    addCommand(menu, {FileMenu::tr("Save &As…"), nullptr, Qt::CTRL | Qt::SHIFT | Qt::Key_S},
               [&file] { file.saveAs(); });
    menu->addSeparator();
    parts.mainBar.addSeparator();

    const ActionLook importLook{FileMenu::tr("&Import Points…"), "import", Qt::CTRL | Qt::Key_I,
                                FileMenu::tr("Adds the curves of a table, a CSV, an airfoil, an SVG or a DXF.")};
    parts.mainBar.addAction(addCommand(menu, importLook, [parts] { importWithPreview(parts); }));
    const ActionLook exportLook{
        FileMenu::tr("&Export…"), "export", Qt::CTRL | Qt::Key_E,
        FileMenu::tr("Writes SVG, DXF, PDF, PNG, CSV or Python, at the real size or with a kerf.")};
    parts.mainBar.addAction(
        enabledWhen(addCommand(menu, exportLook, [parts] { exportDrawing(parts); }), parts.workspace, hasCurves));
    const ActionLook printLook{FileMenu::tr("&Print at 1:1…"), nullptr, QKeySequence::Print,
                               FileMenu::tr("Prints a full-size template, on several sheets if need be.")};
    enabledWhen(addCommand(menu, printLook, [parts] { printDrawing(parts); }), parts.workspace, hasCurves);
    menu->addSeparator();
    addCommand(menu, {FileMenu::tr("&Close Window"), nullptr, Qt::CTRL | Qt::Key_W}, [parts] { parts.window.close(); });
    addCommand(menu, {FileMenu::tr("&Quit"), nullptr, Qt::CTRL | Qt::Key_Q}, QApplication::closeAllWindows);
}

} // namespace batten
