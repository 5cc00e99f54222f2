#pragma once

#include <QKeyEvent>
#include <QLineEdit>

namespace batten {

/// A field in the main window, which leaves the window its commands: Ctrl+E exports, rather than going to the end of
/// the line.
class TextField : public QLineEdit {
public:
    using QLineEdit::QLineEdit;

protected:
    bool event(QEvent* event) override
    {
        if (event->type() == QEvent::ShortcutOverride) {
            const auto* key = static_cast<QKeyEvent*>(event);
            const bool edits = QList<int>{Qt::Key_A, Qt::Key_C, Qt::Key_V, Qt::Key_X, Qt::Key_Z}.contains(key->key());
            if (key->modifiers() == Qt::ControlModifier && key->key() >= Qt::Key_A && key->key() <= Qt::Key_Z && !edits)
                return false;
        }
        return QLineEdit::event(event);
    }
};

} // namespace batten
