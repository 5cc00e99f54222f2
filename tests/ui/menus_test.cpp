#include "tests/ui/editor_driver.h"
#include "ui/dialogs/command_search.h"

#include <QDirIterator>
#include <QLineEdit>
#include <QMenuBar>
#include <QRegularExpression>
#include <QToolBar>
#include <QToolButton>
#include <QTreeWidget>

namespace batten::test {

class MenusTest : public QObject {
    Q_OBJECT

    static CurveSpec arch() { return {{{10, 10}, {40, 50}, {90, 10}}}; }
    static void openSearch() { EditorDriver::key(Qt::Key_P, Qt::ControlModifier | Qt::ShiftModifier); }
    static QString chosen()
    {
        const QTreeWidgetItem* row = EditorDriver::widget<QTreeWidget>("Commands").currentItem();
        return row ? row->text(0).remove("  ✓") : QString();
    }

    static void checkMnemonics(const QList<QAction*>& actions)
    {
        QStringList taken;
        for (const QAction* action : actions) {
            const QString key = QKeySequence::mnemonic(action->text()).toString();
            QVERIFY2(key.isEmpty() || !taken.contains(key), qPrintable(action->text()));
            taken.append(key);
            if (action->menu())
                checkMnemonics(action->menu()->actions());
        }
    }

private slots:
    void theSearchRunsWhatIsTypedAndGivesTheKeysBack()
    {
        EditorDriver editor({arch()});
        const Tool* tool = editor.window().canvas().tool();
        openSearch();
        EditorDriver::type("close or");
        QCOMPARE(editor.window().canvas().tool(), tool); // L, E and R are the keys of tools.
        QCOMPARE(chosen(), "Close or Open");
        EditorDriver::key(Qt::Key_Return);
        QTRY_VERIFY(editor.spec().settings.closed);
        QVERIFY(!EditorDriver::find("Commands"));
        QCOMPARE(editor.steps(), 1);

        openSearch();
        QCOMPARE(chosen(), "Close or Open");
        EditorDriver::type("pen\n");
        QTRY_VERIFY(editor.window().canvas().tool() != tool);
        EditorDriver::type("1,2\n30,40\n\n");
        QCOMPARE(editor.spec(1).points, (std::vector<Vec2>{{1, 2}, {30, 40}}));
    }

    void aMethodIsACommandToo()
    {
        EditorDriver editor({arch(), arch()});
        EditorDriver::key(Qt::Key_A, Qt::ControlModifier);
        openSearch();
        EditorDriver::type("spiro\n");
        QTRY_VERIFY(editor.spec(0).settings.method == Method::Spiro && editor.spec(1).settings.method == Method::Spiro);
        QVERIFY(editor.steps() == 1 && editor.label("notice").isEmpty());
        openSearch();
        EditorDriver::type("change method");
        QVERIFY(!chosen().startsWith("Undo"));
        EditorDriver::key(Qt::Key_Escape);
    }

    void aNameIsFoundWithoutItsHyphen()
    {
        EditorDriver editor({arch()});
        openSearch();
        EditorDriver::type("bspline\n");
        QTRY_VERIFY(editor.spec().settings.method == Method::BSpline);
    }

    void aNewDocumentStartsWithTheSelectTool()
    {
        EditorDriver editor;
        const Tool* select = editor.window().canvas().tool();
        EditorDriver::type("d");
        EditorDriver::key(Qt::Key_N, Qt::ControlModifier);
        QCOMPARE(editor.window().canvas().tool(), select);
    }

    void itFindsEveryCommandByItsName()
    {
        EditorDriver editor({arch()});
        const std::vector<MenuCommand> commands = commandsOf(*editor.window().menuBar());
        QVERIFY(commands.size() > 150);
        for (const MenuCommand& command : commands) {
            const int own = scoreOf(command, command.name);
            for (const MenuCommand& other : commands)
                QVERIFY2(other.name == command.name || scoreOf(other, command.name) < own, qPrintable(command.name));
        }
        for (const QToolBar* bar : editor.window().findChildren<QToolBar*>()) {
            for (QAction* action : bar->actions()) {
                const auto* button = qobject_cast<QToolButton*>(bar->widgetForAction(action));
                if (button && !button->menu())
                    QVERIFY2(
                        std::ranges::any_of(commands, [&](const MenuCommand& own) { return own.action == action; }),
                        qPrintable(action->text()));
            }
        }
    }

    void itTakesPartsOfWordsAndWhatACommandDoes()
    {
        EditorDriver editor({arch()});
        openSearch();
        for (const auto& [query, name] : {std::pair{"SYM vert", "Symmetric About a Vertical Line"},
                                          {"dark theme", "Dark"},
                                          {"kerf", "Export"},
                                          {"open", "Open"},
                                          {"close", "Close Window"},
                                          {"snap center", "Snap to Centres"},
                                          {"trace color", "Trace a Colour"},
                                          {"bone", "Dogbone"},
                                          {"no layer", "No Layer"},
                                          {"symmetry", "Symmetric About a Vertical Line"},
                                          {"flip", "Mirror Left to Right"},
                                          {"dark mode", "Dark"},
                                          {"subtrct", "Subtract"},
                                          {"add point", "Insert Point"},
                                          {"elastica", "Batten (elastica)"},
                                          {"zzz", ""}}) {
            EditorDriver::key(Qt::Key_A, Qt::ControlModifier);
            EditorDriver::type(query);
            QCOMPARE(chosen(), name);
        }
        EditorDriver::key(Qt::Key_Down);
        EditorDriver::key(Qt::Key_Return);
        QVERIFY(editor.label("commandTip").startsWith("No command fits."));
        EditorDriver::key(Qt::Key_Escape);
        QVERIFY(!EditorDriver::find("Commands"));
        QCOMPARE(editor.steps(), 0);
    }

    void arrowsAndClicksChooseAndWhatIsOffDoesNotRun()
    {
        EditorDriver editor({arch()});
        openSearch();
        EditorDriver::type("mirror to");
        const QString first = chosen();
        EditorDriver::key(Qt::Key_Up);
        QCOMPARE(chosen(), first);
        EditorDriver::key(Qt::Key_Down);
        QVERIFY(chosen() != first);
        auto& list = EditorDriver::widget<QTreeWidget>("Commands");
        const QTreeWidgetItem* row = list.findItems("Mirror Top to Bottom", Qt::MatchExactly).at(0);
        EditorDriver::clickOn(list.viewport(), list.visualItemRect(row).center());
        QTRY_VERIFY(editor.spec().points[1].y < editor.spec().points[0].y);

        editor.selection().clear();
        openSearch();
        EditorDriver::type("a new layer\n"); // It is its menu that is off.
        QVERIFY(editor.label("commandTip").contains("nothing to work on"));
        QVERIFY(editor.document().layers().all().empty());
        EditorDriver::key(Qt::Key_Escape);
    }

    void theFirstWindowStaysQuietAndEachMenuFitsALowScreen()
    {
        EditorDriver editor;
        QCOMPARE(editor.window().menuBar()->actions().size(), 8);
        std::ptrdiff_t buttons = 0;
        for (const char* name : {"mainBar", "toolBar"})
            buttons +=
                std::ranges::count(editor.window().findChild<QToolBar*>(name)->actions(), false, &QAction::isSeparator);
        QVERIFY2(buttons <= 24, qPrintable(QString::number(buttons)));
        for (const QMenu* menu : editor.window().findChildren<QMenu*>())
            QVERIFY2(std::ranges::count(menu->actions(), false, &QAction::isSeparator) <= 24,
                     qPrintable(menu->title()));
        checkMnemonics(editor.window().menuBar()->actions());
    }

    void theManualAndTheMessagesNameCommandsThatExist()
    {
        EditorDriver editor;
        QSet<QString> paths;
        for (const MenuCommand& command : commandsOf(*editor.window().menuBar())) {
            const QStringList steps = command.menus + QStringList(command.name);
            for (qsizetype count = 2; count <= steps.size(); ++count)
                paths.insert(steps.first(count).join(" → "));
        }
        const QRegularExpression named("(?<!→ )\\b[A-Z][a-z]+ → [^*.,;\"]+");
        const QRegularExpression wrapping("\"\\s+\"|\\s*\\n\\s*");
        int count = 0;
        for (const char* folder : {"/docs", "/core/document", "/core/formats", "/ui"}) {
            QDirIterator files(BATTEN_SOURCE_DIR + QString(folder), {"*.md", "*.cpp"}, QDir::Files,
                               QDirIterator::Subdirectories);
            while (files.hasNext()) {
                const QString text = QString::fromUtf8(contentsOf(files.next())).replace(wrapping, " ").simplified();
                for (const QRegularExpressionMatch& match : named.globalMatch(text)) {
                    const QString said = match.captured();
                    const auto isSaid = [&](const QString& path) {
                        return said.startsWith(path) && !said.sliced(path.size()).contains(u'→');
                    };
                    QVERIFY2(std::ranges::any_of(paths, isSaid), qPrintable(files.fileName() + ": " + said));
                    ++count;
                }
            }
        }
        QVERIFY(count > 20);
    }
};

BATTEN_TEST(MenusTest)

} // namespace batten::test

#include "menus_test.moc"
