#include "ui/window/recovery.h"

#include "document/text.h"
#include "formats/files.h"
#include "ui/analysis/catch_up.h"
#include "ui/widgets/progress.h"

#include <QDir>
#include <QGuiApplication>
#include <QStandardPaths>
#include <QUuid>
#include <QtConcurrentRun>

namespace batten {
namespace {

// A copy is a project under one line that says where it came from. The project reader passes over such a line.

QByteArray headerOf(const ProjectFile::Origin& origin)
{
    return "unsaved " + origin.path.toUtf8().toPercentEncoding("/") + ' ' +
           origin.source.toUtf8().toPercentEncoding("/") + ' ' +
           QByteArray::number(static_cast<qulonglong>(origin.fingerprint)) + '\n';
}

ProjectFile::Origin originIn(const QString& path)
{
    QFile file(path);
    const QList<QByteArray> words =
        file.open(QIODevice::ReadOnly) ? file.readLine(1 << 16).trimmed().split(' ') : QList<QByteArray>();
    const auto text = [&](qsizetype index) {
        return QString::fromUtf8(QByteArray::fromPercentEncoding(words.value(index)));
    };
    return {text(1), text(2), static_cast<std::size_t>(words.value(3).toULongLong())};
}

/// Null if a living editor holds it.
std::unique_ptr<QLockFile> lockFor(const QString& path)
{
    auto lock = std::make_unique<QLockFile>(path + ".lock");
    lock->setStaleLockTime(0); // Only the death of its owner frees a lock, never its age.
    return lock->tryLock() ? std::move(lock) : nullptr;
}

} // namespace

Recovery::Recovery(Workspace& workspace, ProjectFile& file)
    : m_workspace(workspace), m_file(file),
      m_path(folder() + u'/' + QUuid::createUuid().toString(QUuid::Id128) + ".batten")
{
    m_snapshotTimer.setSingleShot(true);
    m_writeTimer.setSingleShot(true);
    m_writeTimer.setInterval(700);
    // Copying a large document is left to the frame after the one that shows the edit.
    const auto soon = [this] { m_snapshotTimer.start(m_workspace.document().pointCount() > 50'000 ? 30 : 0); };
    Document& document = workspace.document();
    connect(&document, &Document::changed, this, &Recovery::followPreview);
    connect(&document, &Document::previewEnded, this, soon);
    connect(&document, &Document::wasReset, this, [this] { // Fresh memory would slow the first edit.
        m_writer.waitForFinished();
        m_isWaiting = false;
        m_snapshot.drawing = m_workspace.document().drawing();
    });
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, soon);
    connect(&file, &ProjectFile::pathChanged, this, soon);
    connect(&file, &ProjectFile::closed, this, [this] {
        m_snapshotTimer.disconnect();
        m_writer.waitForFinished();
        release();
    });
    connect(&m_snapshotTimer, &QTimer::timeout, this, &Recovery::takeSnapshot);
    connect(&m_writeTimer, &QTimer::timeout, this, &Recovery::write);
    connect(&m_writer, &QFutureWatcherBase::finished, this, &Recovery::written);
}

Recovery::~Recovery()
{
    m_writer.waitForFinished();
    // An end that has not asked the user, such as that of the desktop session, keeps the copy.
    if (!m_workspace.document().isModified())
        release();
}

QString Recovery::folder()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

std::vector<Recovery::Orphan> Recovery::findOrphans()
{
    std::vector<Orphan> orphans;
    for (const QFileInfo& file : QDir(folder()).entryInfoList({"*.batten"}, QDir::Files, QDir::Time)) {
        if (std::unique_ptr<QLockFile> lock = lockFor(file.filePath()); lock && QFile::exists(file.filePath()))
            orphans.push_back({file.filePath(), std::move(lock), originIn(file.filePath()), file.lastModified()});
    }
    return orphans;
}

bool Recovery::restore(Orphan orphan, QWidget* window)
{
    SolvedDrawing contents;
    const auto read = [&](const Progress& progress) {
        contents = SolvedDrawing(readFile(orphan.path, {.progress = progress}).drawing);
    };
    if (!runReporting(window, tr("Restoring…"), tr("The work could not be restored."), read))
        return false;
    m_writer.waitForFinished();
    release();
    m_path = orphan.path;
    m_lock = std::move(orphan.lock);
    m_file.adopt(std::move(contents), orphan.origin);
    m_workspace.document().undoStack().resetClean();
    return true;
}

void Recovery::followPreview()
{
    if (m_workspace.document().isPreviewing() && !m_snapshotTimer.isActive())
        m_snapshotTimer.start(1000);
}

void Recovery::takeSnapshot()
{
    const Document& document = m_workspace.document();
    // Copying a large document would show as a jerk. So that waits, if all before the drag has been copied.
    if (!m_isBehind && document.isPreviewing() && document.pointCount() > 50'000 &&
        QGuiApplication::mouseButtons() != Qt::NoButton) {
        m_snapshotTimer.start(1000);
        return;
    }
    if (m_writer.isRunning()) { // It reads the snapshot, and asks for the next when it is done.
        m_isBehind = true;
        return;
    }
    m_isBehind = false;
    m_isWaiting = document.isModified();
    if (m_isWaiting) {
        document.copyInto(m_snapshot.drawing);
        m_snapshot.origin = m_file.origin();
        if (!m_writeTimer.isActive())
            m_writeTimer.start();
    } else if (m_lock && QFileInfo(m_path).size() > 1 << 20) { // Deleting that takes longer than a frame.
        m_writer.setFuture(QtConcurrent::run(backgroundPool(), [path = m_path] {
            QFile::remove(path);
            return QString();
        }));
    } else {
        release();
    }
}

void Recovery::write()
{
    if (!m_isWaiting || m_writer.isRunning())
        return;
    m_isWaiting = false;
    if (!m_lock && QDir().mkpath(folder())) {
        QFile::setPermissions(folder(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        m_lock = lockFor(m_path);
    }
    m_writer.setFuture(QtConcurrent::run(backgroundPool(), [path = m_path, &snapshot = m_snapshot] {
        yieldToInterface();
        try {
            writeAtomically(path, [&](QIODevice& device) {
                device.write(headerOf(snapshot.origin));
                projectFormat().write(snapshot.drawing, {}, device);
            });
            return QString();
        } catch (const std::exception& error) {
            return messageOf(error);
        }
    }));
}

void Recovery::written()
{
    if (!m_writer.result().isEmpty() && !std::exchange(m_warned, true))
        m_workspace.notify(
            {tr("Your work is not being kept safe from a crash, so save often. %1").arg(m_writer.result())});
    if (!m_workspace.document().isModified())
        release();
    else if (m_isBehind)
        m_snapshotTimer.start(0);
}

void Recovery::release()
{
    m_isWaiting = false;
    if (m_lock)
        QFile::remove(m_path);
    m_lock.reset();
}

} // namespace batten
