#pragma once

#include <QAction>
#include <QKeySequence>

#include <functional>

class QMenu;

namespace batten {

class Workspace;

/// What a menu item looks like.
struct ActionLook {
    QString text;
    const char* icon = nullptr;
    QKeySequence shortcut{};
    QString tip{}; ///< One plain sentence.
};

QAction* addCommand(QMenu* menu, const ActionLook& look, const std::function<void()>& run);

/// Keeps `action` enabled for just as long as `applies` holds, asking whenever the document or the selection changes.
QAction* enabledWhen(QAction* action, Workspace& workspace, const std::function<bool()>& applies);

} // namespace batten
