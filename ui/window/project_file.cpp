#include "ui/window/project_file.h"

#include "document/text.h"
#include "formats/files.h"
#include "ui/commands/graph_commands.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/widgets/progress.h"

#include <QAbstractItemView>
#include <QDir>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace batten {
namespace {

constexpr const char* recentKey = "recentFiles";

bool isBuiltIn(const QString& path)
{
    return path.startsWith(u':');
}

void rememberFile(const QString& path, bool keep)
{
    QStringList paths = ProjectFile::recentFiles();
    paths.removeAll(path);
    if (keep)
        paths.prepend(path);
    QSettings().setValue(recentKey, paths.mid(0, 10));
}

} // namespace

ProjectFile::ProjectFile(Workspace& workspace, QWidget* window) : m_workspace(workspace), m_window(window) {}

QString ProjectFile::Origin::displayName() const
{
    if (source.isEmpty())
        return baseName();
    return isBuiltIn(source) ? tr("%1 (example)").arg(baseName()) : QFileInfo(source).fileName();
}

QString ProjectFile::Origin::baseName() const
{
    return source.isEmpty() ? tr("Untitled") : QFileInfo(source).completeBaseName();
}

bool ProjectFile::isBlank() const
{
    const Document& document = m_workspace.document();
    return !document.isModified() &&
           (isBuiltIn(m_origin.source) || (m_origin.source.isEmpty() && document.curveIds().empty()));
}

QStringList ProjectFile::recentFiles()
{
    return QSettings().value(recentKey).toStringList();
}

void ProjectFile::clearRecentFiles()
{
    QSettings().remove(recentKey);
}

void ProjectFile::adopt(SolvedDrawing contents, Origin origin)
{
    m_origin = std::move(origin);
    Document& document = m_workspace.document();
    document.reset(std::move(contents));
    if (!document.curveIds().empty())
        m_workspace.selection().selectCurves({document.curveIds().back()});
    emit pathChanged();
}

bool ProjectFile::startNew()
{
    if (!mayDiscard())
        return false;
    adopt({}, {});
    return true;
}

bool ProjectFile::open(const QString& path)
{
    if (!mayDiscard())
        return false;
    const QString absolute = QFileInfo(path).absoluteFilePath();
    ReadResult result;
    SolvedDrawing contents;
    std::size_t fingerprint = 0;
    try {
        const bool done =
            runWithProgress(m_window, tr("Opening %1…").arg(QFileInfo(path).fileName()), [&](const Progress& progress) {
                QByteArray bytes = readBytes(absolute);
                fingerprint = qHash(bytes);
                result = readDrawing(std::move(bytes), absolute, {.progress = stageOf(progress, 0, 0.7)});
                noticeGraph(result, true);
                adviseOnImport(result);
                joinWhatMeets(result, stageOf(progress, 0.7, 0.85));
                contents = SolvedDrawing(std::move(result.drawing));
                report(progress, 1);
            });
        if (!done)
            return false;
    } catch (const Error& error) {
        if (!QFileInfo::exists(absolute))
            rememberFile(absolute, false);
        showError(m_window, tr("The file could not be opened."), messageOf(error));
        return false;
    }

    for (std::size_t i = 0; i < contents.solved.size(); ++i)
        result.notes += contents.solved[i].remarks(contents.drawing.curves[i].appearance.name);
    const bool builtIn = isBuiltIn(absolute);
    adopt(std::move(contents),
          {result.format == &projectFormat() && !builtIn ? absolute : QString(), absolute, fingerprint});
    if (!builtIn)
        rememberFile(absolute, true);
    m_workspace.notify(result.notes);
    m_workspace.analysis().setFlags(result.places);
    return true;
}

bool ProjectFile::save()
{
    if (m_origin.path.isEmpty())
        return saveAs();
    return mayOverwrite() && saveTo(m_origin.path);
}

bool ProjectFile::saveAs()
{
    const bool hasFolder = !m_origin.source.isEmpty() && !isBuiltIn(m_origin.source);
    const QString suggestion =
        hasFolder ? QFileInfo(m_origin.source).dir().filePath(m_origin.baseName()) : m_origin.baseName();
    const QString path = askFileToSave(m_window, tr("Save As"), FilePurpose::Project, projectFormat(), suggestion);
    return !path.isEmpty() && saveTo(path);
}

bool ProjectFile::mayOverwrite()
{
    try {
        if (qHash(readBytes(m_origin.path)) == m_origin.fingerprint)
            return true;
    } catch (const Error&) {
        return true; // It is gone, or out of reach; saving will say which.
    }
    QMessageBox box(
        QMessageBox::Warning, tr("File Changed on Disk"),
        tr("%1 has been changed by another program since it was opened. Saving would replace those changes.")
            .arg(m_origin.displayName()),
        QMessageBox::Cancel, m_window);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* overwrite = box.addButton(tr("Overwrite"), QMessageBox::DestructiveRole);
    QPushButton* elsewhere = box.addButton(tr("Save As…"), QMessageBox::AcceptRole);
    box.setDefaultButton(elsewhere);
    box.exec();
    if (box.clickedButton() == elsewhere)
        saveAs();
    return box.clickedButton() == overwrite;
}

bool ProjectFile::saveTo(const QString& path)
{
    finishEditing();
    Document& document = m_workspace.document();
    const Drawing drawing = document.drawing();
    std::size_t fingerprint = 0; // The recovery timer reads m_origin while the writing thread runs.
    const auto write = [&](const Progress& progress) {
        writeFile(path, projectFormat(), drawing, {.progress = progress});
        fingerprint = qHash(readBytes(path));
    };
    if (!runReporting(m_window, tr("Saving %1…").arg(QFileInfo(path).fileName()), tr("The project was not saved."),
                      write))
        return false;
    const QString absolute = QFileInfo(path).absoluteFilePath();
    m_origin = {absolute, absolute, fingerprint};
    rememberFile(m_origin.path, true);
    document.undoStack().setClean();
    emit pathChanged();
    return true;
}

bool ProjectFile::close()
{
    if (!mayDiscard())
        return false;
    emit closed();
    return true;
}

void ProjectFile::finishEditing()
{
    // The editor of a table's cell or of a name hands its text over when its view takes the focus.
    QWidget* focused = m_window->focusWidget();
    for (QWidget* widget = focused; widget; widget = widget->parentWidget()) {
        if (auto* view = qobject_cast<QAbstractItemView*>(widget); view && view != focused)
            view->setFocus();
    }
    m_workspace.document().commitPreview();
}

bool ProjectFile::mayDiscard()
{
    finishEditing();
    const Document& document = m_workspace.document();
    if (!document.isModified())
        return true;
    QMessageBox box(QMessageBox::Warning, tr("Unsaved Changes"),
                    (m_origin.path.isEmpty() && !m_origin.source.isEmpty() ? tr("Save the work on %1 as a project?")
                                                                           : tr("Save the changes to %1?"))
                        .arg(m_origin.displayName()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_window);
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(tr("What is not saved will be lost."));
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    if (answer == QMessageBox::Save)
        save();
    return answer == QMessageBox::Discard || !document.isModified();
}

} // namespace batten
