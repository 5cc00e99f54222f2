#pragma once

#include "tests/support/testing.h"
#include "ui/canvas/canvas_view.h"
#include "ui/window/main_window.h"

#include <QTemporaryDir>

class QAbstractButton;

namespace batten::test {

/// A main window, worked as a user would work it: through mouse and key events sent to the window system's window.
class EditorDriver {
public:
    /// Starts with these curves, the last selected, and with x from 0 to 100 and y from 0 to 60 in view.
    explicit EditorDriver(const std::vector<CurveSpec>& curves = {});

    MainWindow& window() { return m_window; }
    Workspace& workspace() { return m_window.workspace(); }
    Document& document() { return workspace().document(); }
    Selection& selection() { return workspace().selection(); }
    const Camera& camera() { return m_window.canvas().camera(); }
    CurveId id(std::size_t index = 0) { return document().curveIds().at(index); }
    const CurveSpec& spec(std::size_t index = 0) { return document().spec(id(index)); }
    const Curve& curve(std::size_t index = 0);
    int steps() { return document().undoStack().index(); }
    /// How far a click may land from where it was aimed.
    double pixel() { return 1 / camera().scale(); }
    QString path(const QString& name) const { return m_folder.filePath(name); }
    /// The text of the label with that object name, if it is shown.
    QString label(const char* name);

    void hover(Vec2 at, Qt::KeyboardModifiers modifiers = {});
    void press(Vec2 at, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton);
    void release(Vec2 at, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton);
    void click(Vec2 at, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton);
    void doubleClick(Vec2 at);
    void drag(Vec2 from, Vec2 to, Qt::KeyboardModifiers modifiers = {});
    void wheel(Vec2 at, int notches);
    QPoint inWindow(Vec2 at);

    /// These go to whichever window is active.
    static void key(int key, Qt::KeyboardModifiers modifiers = {});
    static void type(const QString& text);
    static void clickOn(QWidget* widget, std::optional<QPoint> at = {});

    /// The visible widget of any window with that accessible name, or a button with that text. Null if there is none.
    static QWidget* find(const QString& name);
    template <class Widget = QWidget>
    static Widget& widget(const QString& name)
    {
        auto* found = qobject_cast<Widget*>(find(name));
        if (!found)
            qFatal("No widget is called '%s'", qPrintable(name));
        return *found;
    }
    /// Replaces the text of a field by typing, and leaves the edit open.
    static void typeInto(const QString& name, const QString& text);
    /// Opens a combo box with the mouse, and picks an item with the keys.
    static void choose(const QString& name, const QString& item);
    static void clickButton(const QString& name) { clickOn(&widget(name)); }
    /// Triggers the menu item with that text, less its & and its ellipsis.
    void command(const QString& text);

    /// Has `act` run on the next modal dialog to open, once those answered before have closed.
    void answer(const std::function<void(QWidget& dialog)>& act);
    void answerWithFile(const QString& path);
    /// Presses a button of the next message box, whose text lastMessage() then has.
    void answerWithButton(const QString& text);
    const QString& lastMessage() const { return m_lastMessage; }

private:
    void answerNext();

    QTemporaryDir m_folder;
    MainWindow m_window;
    std::vector<std::function<void(QWidget&)>> m_answers;
    QString m_lastMessage;
};

} // namespace batten::test
