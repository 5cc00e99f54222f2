#pragma once

#include "ui/workspace.h"

class QWidget;

namespace batten {

/// Ties a window's document to its file: opening, saving, and asking before work is lost.
class ProjectFile : public QObject {
    Q_OBJECT

public:
    /// Where a document came from.
    struct Origin {
        QString path{};              ///< Of its project. Empty until it has been saved as one, or opened from one.
        QString source{};            ///< The file or example that it is named after.
        std::size_t fingerprint = 0; ///< Of the file at `path`, when that was last read or written.

        /// What to call a file made from the document, without an extension.
        QString baseName() const;
        QString displayName() const;
    };

    ProjectFile(Workspace& workspace, QWidget* window);

    const Origin& origin() const { return m_origin; }
    /// Whether the document is empty or an example, and has not been touched.
    bool isBlank() const;
    /// Replaces the document, without asking.
    void adopt(SolvedDrawing contents, Origin origin);

    /// Each asks first if there are unsaved changes, reports its own errors, and returns whether it was done.
    bool startNew();
    bool open(const QString& path);
    bool save();
    bool saveAs();
    bool close();

    static QStringList recentFiles();
    static void clearRecentFiles();

signals:
    void pathChanged();
    /// The window is closing, with the user's consent.
    void closed();

private:
    /// Puts what is still being typed or drawn into the document.
    void finishEditing();
    /// Whether the document is saved, or the user says that it need not be.
    bool mayDiscard();
    bool saveTo(const QString& path);
    bool mayOverwrite();

    Workspace& m_workspace;
    QWidget* m_window;
    Origin m_origin;
};

} // namespace batten
