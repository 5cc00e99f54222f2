#pragma once

#include "ui/workspace.h"

class QWidget;

namespace batten {

/// Ties a window's document to its file: opening, saving, and asking before work is lost.
class ProjectFile : public QObject {
    Q_OBJECT

public:
    ProjectFile(Workspace& workspace, QWidget* window);

    /// Empty until the document has been saved as, or opened from, a project.
    const QString& path() const { return m_path; }
    /// For the title.
    QString displayName() const;
    /// What to call a file made from this document, without an extension.
    QString baseName() const;
    bool isUntouchedExample() const { return m_source.startsWith(u':') && !m_workspace.document().isModified(); }

    /// Each asks first if there are unsaved changes, reports its own errors, and returns whether it was done.
    bool startNew();
    bool open(const QString& path);
    bool save();
    bool saveAs();
    /// Whether the document may be let go: it is saved, or the user says so.
    bool mayDiscard();

    static QStringList recentFiles();
    static void clearRecentFiles();

signals:
    void pathChanged();

private:
    void adopt(SolvedDrawing contents, const QString& path, const QString& source);
    bool saveTo(const QString& path);
    bool mayOverwrite();

    Workspace& m_workspace;
    QWidget* m_window;
    QString m_path;
    QString m_source;              ///< The file or example that the document came from.
    std::size_t m_fingerprint = 0; ///< Of the file at m_path, when it was last read or written.
};

} // namespace batten
