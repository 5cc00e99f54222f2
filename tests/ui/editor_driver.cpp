#include "tests/ui/editor_driver.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProgressDialog>
#include <QScrollArea>
#include <QSettings>
#include <QTimer>

namespace batten::test {
namespace {

QString plainText(QString text)
{
    return text.remove(u'&').remove(u'…');
}

QString freshFolder()
{
    QSettings().clear();
    return QDir::temp().filePath("batten-XXXXXX");
}

void activate(QWidget& window)
{
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window))
        qFatal("A window did not become active");
}

} // namespace

EditorDriver::EditorDriver(const std::vector<CurveSpec>& curves) : m_folder(freshFolder())
{
    Drawing drawing;
    for (const CurveSpec& curve : curves)
        drawing.curves.push_back({{.name = QString("Curve %1").arg(drawing.curves.size() + 1)}, curve});
    document().reset(SolvedDrawing(drawing));
    if (!curves.empty())
        selection().selectCurves({document().curveIds().back()});
    m_window.resize(1280, 900);
    m_window.show();
    activate(m_window);
    m_window.canvas().fit({{0, 0}, {100, 60}});
}

const Curve& EditorDriver::curve(std::size_t index)
{
    const SolvedCurve& solved = document().solved(id(index));
    if (!solved.curve())
        qFatal("There is no curve: %s", qPrintable(solved.problem()));
    return *solved.curve();
}

QString EditorDriver::label(const char* name)
{
    const auto* found = m_window.findChild<QLabel*>(name);
    return found && found->isVisible() ? found->text() : QString();
}

QPoint EditorDriver::inWindow(Vec2 at)
{
    return m_window.canvas().viewport()->mapTo(&m_window, camera().toScreen(at).toPoint());
}

void EditorDriver::hover(Vec2 at, Qt::KeyboardModifiers modifiers)
{
    QTest::mouseEvent(QTest::MouseMove, m_window.windowHandle(), Qt::NoButton, modifiers, inWindow(at));
}

void EditorDriver::press(Vec2 at, Qt::KeyboardModifiers modifiers, Qt::MouseButton button)
{
    hover(at, modifiers);
    QTest::mousePress(m_window.windowHandle(), button, modifiers, inWindow(at));
}

void EditorDriver::release(Vec2 at, Qt::KeyboardModifiers modifiers, Qt::MouseButton button)
{
    QTest::mouseRelease(m_window.windowHandle(), button, modifiers, inWindow(at));
}

void EditorDriver::click(Vec2 at, Qt::KeyboardModifiers modifiers, Qt::MouseButton button)
{
    press(at, modifiers, button);
    release(at, modifiers, button);
}

void EditorDriver::doubleClick(Vec2 at)
{
    hover(at);
    QTest::mouseDClick(m_window.windowHandle(), Qt::LeftButton, {}, inWindow(at));
}

void EditorDriver::drag(Vec2 from, Vec2 to, Qt::KeyboardModifiers modifiers)
{
    press(from, modifiers & ~Qt::ControlModifier); // Pressing with Ctrl adds a point.
    for (const double share : {0.3, 0.7, 1.0})
        hover(from + share * (to - from), modifiers);
    release(to, modifiers);
}

void EditorDriver::wheel(Vec2 at, int notches)
{
    const QPoint where = inWindow(at);
    QWidget* viewport = m_window.canvas().viewport();
    QWheelEvent event(viewport->mapFrom(&m_window, where), m_window.mapToGlobal(where), {}, {0, 120 * notches}, {}, {},
                      Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(viewport, &event);
}

void EditorDriver::key(int key, Qt::KeyboardModifiers modifiers)
{
    QCoreApplication::processEvents();
    QTest::keyClick(QGuiApplication::focusWindow(), static_cast<Qt::Key>(key), modifiers);
}

void EditorDriver::type(const QString& text)
{
    QCoreApplication::processEvents(); // The focus may still be on its way to a dialog.
    for (const QChar character : text) {
        if (character == u'\n')
            key(Qt::Key_Return);
        else
            QTest::keyClick(QGuiApplication::focusWindow(), character.toLatin1());
    }
}

void EditorDriver::clickOn(QWidget* widget, std::optional<QPoint> at)
{
    QCoreApplication::processEvents();
    for (QWidget* parent = widget; parent; parent = parent->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(parent))
            area->ensureWidgetVisible(widget);
    }
    const QPoint spot = at.value_or(QPoint(std::min(widget->width() / 2, 30), widget->height() / 2));
    QTest::mouseClick(widget->window()->windowHandle(), Qt::LeftButton, {}, widget->mapTo(widget->window(), spot));
}

QWidget* EditorDriver::find(const QString& name)
{
    QCoreApplication::processEvents();
    const QWidget* modal = QApplication::activeModalWidget();
    for (QWidget* widget : QApplication::allWidgets()) {
        const auto* button = qobject_cast<QAbstractButton*>(widget);
        const bool reachable = widget->isVisible() && (!modal || widget->window() == modal);
        if (reachable && (widget->accessibleName() == name || (button && plainText(button->text()) == name)))
            return widget;
    }
    return nullptr;
}

void EditorDriver::typeInto(const QString& name, const QString& text)
{
    activate(*widget(name).window());
    clickOn(&widget(name));
    key(Qt::Key_A, Qt::ControlModifier);
    if (text.isEmpty())
        key(Qt::Key_Backspace);
    type(text);
}

void EditorDriver::choose(const QString& name, const QString& item)
{
    auto& combo = widget<QComboBox>(name);
    const int row = combo.findText(item, Qt::MatchStartsWith);
    if (row < 0)
        qFatal("'%s' has no item '%s'", qPrintable(name), qPrintable(item));
    clickOn(&combo);
    QAbstractItemView* list = combo.view();
    QTest::keyClick(list, Qt::Key_Home);
    for (int step = 0; step < row; ++step)
        QTest::keyClick(list, Qt::Key_Down);
    QTest::keyClick(list, Qt::Key_Return);
    activate(*combo.window());
}

void EditorDriver::command(const QString& text)
{
    const QList<QAction*> actions = m_window.findChildren<QAction*>();
    const auto found =
        std::ranges::find_if(actions, [&](const QAction* action) { return plainText(action->text()) == text; });
    if (found == actions.end() || !(*found)->isEnabled())
        qFatal("No enabled command is called '%s'", qPrintable(text));
    (*found)->trigger();
    QCoreApplication::processEvents();
}

void EditorDriver::answer(const std::function<void(QWidget&)>& act)
{
    m_answers.push_back(act);
    if (m_answers.size() == 1)
        answerNext();
}

void EditorDriver::answerNext()
{
    QTimer::singleShot(2, &m_window, [this] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (!dialog || qobject_cast<QProgressDialog*>(dialog)) {
            answerNext();
            return;
        }
        activate(*dialog);
        const std::function<void(QWidget&)> act = m_answers.front();
        m_answers.erase(m_answers.begin());
        const bool more = !m_answers.empty();
        act(*dialog);
        if (more)
            answerNext();
        if (!QApplication::activeModalWidget())
            m_window.activateWindow(); // As a window manager would.
    });
}

void EditorDriver::answerWithFile(const QString& path)
{
    answer([path](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void EditorDriver::answerWithButton(const QString& text)
{
    answer([this, text](QWidget& dialog) {
        if (const auto* box = qobject_cast<QMessageBox*>(&dialog))
            m_lastMessage = box->text();
        clickButton(text);
    });
}

} // namespace batten::test
