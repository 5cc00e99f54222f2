#pragma once

#include "ui/window/project_file.h"

#include <QDateTime>
#include <QFutureWatcher>
#include <QLockFile>
#include <QTimer>

namespace batten {

/// Keeps a copy of a window's unsaved work on disk, written off the UI thread within about two seconds of each edit.
/// The copy goes when the work is saved or let go. A lock marks it as in use for as long as its editor lives.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// Work that a dead editor left. While this exists, no other editor is offered it.
    struct Orphan {
        QString path;
        std::unique_ptr<QLockFile> lock;
        ProjectFile::Origin origin;
        QDateTime time;
    };

    Recovery(Workspace& workspace, ProjectFile& file);
    ~Recovery() override;

    static QString folder();
    /// The newest first.
    static std::vector<Orphan> findOrphans();
    /// Loads the work as unsaved changes, and takes over its copy. Reports an Error, and then leaves the copy.
    bool restore(Orphan orphan, QWidget* window);

private:
    struct Snapshot {
        Drawing drawing;
        ProjectFile::Origin origin;
    };

    void followPreview();
    void takeSnapshot();
    void write();
    void written();
    void release();

    Workspace& m_workspace;
    ProjectFile& m_file;
    QString m_path;
    std::unique_ptr<QLockFile> m_lock;
    Snapshot m_snapshot;      ///< Kept, as copying into its memory takes a fraction of the time.
    bool m_isWaiting = false; ///< It is yet to be written.
    bool m_isBehind = false;  ///< The document has changed while it was being written.
    QTimer m_snapshotTimer;
    QTimer m_writeTimer;
    QFutureWatcher<QString> m_writer; ///< Yields the reason for a failure.
    bool m_warned = false;
};

} // namespace batten
