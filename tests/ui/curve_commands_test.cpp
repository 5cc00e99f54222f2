#include "tests/support/svg_geometry.h"
#include "tests/ui/editor_driver.h"
#include "ui/widgets/number_field.h"

#include <QClipboard>
#include <QDockWidget>
#include <QMenu>
#include <QMimeData>
#include <QTreeWidget>
#include <QUndoView>

namespace batten::test {

class CurveCommandsTest : public QObject {
    Q_OBJECT

    static CurveSpec wave()
    {
        return {{{10, 10}, {30, 45}, {55, 20}, {85, 40}}, {.start = {EndCondition::derivative(1, {0, 6})}}};
    }
    static CurveSpec frame() { return {{{20, 15}, {60, 15}, {60, 35}}, {.method = Method::Linear}}; }

private slots:
    void aShortcutWorksFromAFieldAndItsDialogTakesTypingAtOnce()
    {
        EditorDriver editor({{{{0, 0}, {10, 20}, {30, 0}}}});
        for (auto* field : editor.window().findChildren<NumberField*>()) {
            if (field->isVisible())
                field->setFocus();
        }
        QVERIFY(qobject_cast<NumberField*>(QApplication::focusWidget()));
        bool exportOpened = false;
        editor.answer([&](QWidget&) {
            exportOpened = true;
            EditorDriver::key(Qt::Key_Escape);
        });
        EditorDriver::key(Qt::Key_E, Qt::ControlModifier);
        QVERIFY(exportOpened);

        editor.answer([](QWidget&) { EditorDriver::type("3\n"); });
        editor.command("Transform");
        COMPARE_NEAR(editor.spec().points[2] - editor.spec().points[0], (Vec2{90, 0}), 1e-12);
    }

    void kindsChangeFromTheKeyboardAndTheContextMenu()
    {
        EditorDriver editor({wave()});
        const Curve before = editor.curve();
        EditorDriver::type("]]t");
        QCOMPARE(editor.spec().joints.at(1).kind, Joint::Kind::Tangent);
        COMPARE_NEAR(gapBetween(editor.curve().spline(), before.spline()), 0.0, 1e-12);
        EditorDriver::type("c");
        QCOMPARE(editor.spec().joints.at(1).kind, Joint::Kind::Corner);

        editor.press({30, 45}, {}, Qt::RightButton);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu);
        editor.release({30, 45}, {}, Qt::RightButton);
        QTest::keyClick(menu, Qt::Key_S);
        QCOMPARE(editor.spec(), wave());
    }

    void theTransformToolMovesScalesMirrorsAndTurns()
    {
        EditorDriver editor({frame()});
        EditorDriver::key(Qt::Key_R);
        const double margin = 12 * editor.pixel();
        const double slack = 2 * editor.pixel();
        const auto undo = [] { EditorDriver::key(Qt::Key_Z, Qt::ControlModifier); };
        editor.drag({30, 30}, {35, 40});
        COMPARE_NEAR(editor.spec().points[0], (Vec2{25, 25}), slack);
        undo();
        editor.drag({60 + margin, 35 + margin}, {80 + margin, 45 + margin});
        COMPARE_NEAR(editor.spec().points[2], (Vec2{80, 45}), slack);
        COMPARE_NEAR(editor.spec().points[0], (Vec2{20, 15}), 1e-13);
        undo();
        editor.drag({20 - margin, 25}, {100 - margin, 25});
        COMPARE_NEAR(editor.spec().points[0], (Vec2{100, 15}), slack);
        undo();
        editor.drag({40, 35 + 34 * editor.pixel()}, {10, 26}, Qt::ShiftModifier);
        QCOMPARE(editor.spec().points[0], (Vec2{50, 5}));
        QCOMPARE(editor.steps(), 1);
    }

    void theTransformDialogScalesByAThousandAndKeepsTheShape()
    {
        EditorDriver editor({wave()});
        const Vec2 before = editor.curve().spline().value({0, 0.3});
        editor.answer([](QWidget&) {
            EditorDriver::typeInto("Scale x", "1000");
            EditorDriver::choose("About", "The origin");
            EditorDriver::typeInto("Rotate", "90");
            EditorDriver::typeInto("Move x", "7\n");
        });
        EditorDriver::key(Qt::Key_T, Qt::ControlModifier);
        COMPARE_NEAR(editor.curve().spline().value({0, 0.3}), (leftOf(before) * 1000 + Vec2{7, 0}), 1e-9);
        QCOMPARE(editor.steps(), 1);
        QVERIFY(editor.camera().visible(0).contains(editor.spec().points[3]));
    }

    void measuringSnapsToPoints()
    {
        EditorDriver editor({{{{10, 10}, {40, 50}}}});
        EditorDriver::key(Qt::Key_M);
        editor.click({10.3, 10});
        editor.click({40, 49.7});
        editor.hover({70, 20});
        QVERIFY2(editor.label("hint").startsWith("Distance 50 mm · Δx 30 · Δy 40"), qPrintable(editor.label("hint")));
        editor.drag({40, 50}, {10, 10});
        QVERIFY(editor.label("hint").contains("Δx -30"));
        QCOMPARE(editor.steps(), 0);
    }

    void unitsAreConvertedOrKept()
    {
        EditorDriver editor({wave()});
        const Vec2 before = editor.curve().spline().value({0, 0.3});
        for (const auto& choice : {std::pair{"Inches", "Convert the numbers, and keep the real size"},
                                   {"Metres", "Keep the numbers, and change the real size"}}) {
            editor.answer([choice](QWidget&) {
                EditorDriver::choose("Units", choice.first);
                EditorDriver::clickButton(choice.second);
                EditorDriver::clickButton("OK");
            });
            editor.command("Document Units");
            COMPARE_NEAR(editor.curve().spline().value({0, 0.3}), before / 25.4, 1e-14);
        }
        QCOMPARE(editor.document().unit(), Unit::Metre);
    }

    void curvesAreSplitJoinedReversedMirroredAndClosedFromTheKeyboard()
    {
        EditorDriver editor({wave()});
        const Curve before = editor.curve();
        editor.click({55, 20});
        EditorDriver::key(Qt::Key_B, Qt::ControlModifier);
        QCOMPARE(editor.spec(1).points, (std::vector<Vec2>{{55, 20}, {85, 40}}));
        EditorDriver::key(Qt::Key_A, Qt::ControlModifier);
        EditorDriver::key(Qt::Key_J, Qt::ControlModifier);
        QCOMPARE(editor.document().curveIds().size(), 1U);
        COMPARE_NEAR(gapBetween(editor.curve().spline(), before.spline()), 0.0, 1e-12);
        EditorDriver::key(Qt::Key_R, Qt::ControlModifier);
        QCOMPARE(editor.spec().points[0], (Vec2{85, 40}));
        EditorDriver::key(Qt::Key_H, Qt::ShiftModifier);
        COMPARE_NEAR(editor.spec().points[0], (Vec2{10, 40}), 1e-12);
        EditorDriver::key(Qt::Key_L, Qt::ControlModifier);
        QVERIFY(editor.curve().isLoop());
        EditorDriver::key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(editor.document().appearance(editor.id(1)).name, "Curve 1 copy");
        QCOMPARE(editor.steps(), 6);
    }

    void curvesTravelBetweenWindowsAtTheirRealSizeAndAsSvg()
    {
        EditorDriver source({wave()});
        EditorDriver::key(Qt::Key_X, Qt::ControlModifier);
        QVERIFY(source.document().curveIds().empty());
        QCOMPARE(SvgContents(QGuiApplication::clipboard()->mimeData()->data("image/svg+xml")).titles,
                 QStringList("Curve 1"));
        EditorDriver::key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(source.spec(), wave());

        EditorDriver target;
        target.document().reset(SolvedDrawing({.unit = Unit::Centimetre}));
        EditorDriver::key(Qt::Key_V, Qt::ControlModifier);
        COMPARE_NEAR(target.curve().spline().value({0, 0.5}), source.curve().spline().value({0, 0.5}) / 10, 1e-13);
        QGuiApplication::clipboard()->setText("no numbers");
        EditorDriver::key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(target.label("notice").contains("Cannot paste"));
    }

    void theListRenamesHidesLocksAndReorders()
    {
        EditorDriver editor({frame(), wave()});
        const CurveId id = editor.id(1);
        EditorDriver::key(Qt::Key_F2);
        EditorDriver::type("Spar\n");
        QCOMPARE(editor.document().appearance(id).name, "Spar");
        EditorDriver::typeInto("Stroke width", "0.7\n");
        QCOMPARE(editor.document().appearance(id).width, 0.7);

        auto& list = EditorDriver::widget<QTreeView>("Curves");
        for (const int column : {2, 3}) { // Hidden or locked, it cannot be dragged.
            const QPoint cell = list.visualRect(list.model()->index(0, column)).center();
            EditorDriver::clickOn(list.viewport(), cell);
            QVERIFY(!editor.document().isEditable(id));
            editor.drag({85, 40}, {90, 50});
            QCOMPARE(editor.document().spec(id), wave());
            EditorDriver::clickOn(list.viewport(), cell);
        }
        EditorDriver::key(Qt::Key_BracketLeft, Qt::ControlModifier);
        QCOMPARE(editor.id(0), id);
        list.model()->dropMimeData(nullptr, Qt::MoveAction, 0, 0, {});
        QCOMPARE(editor.id(1), id);
    }

    void theHistoryGoesBackAndTheLayoutIsRememberedAndReset()
    {
        EditorDriver editor({wave()});
        editor.drag({30, 45}, {30, 55});
        editor.command("History");
        auto& history = EditorDriver::widget<QUndoView>("History");
        EditorDriver::clickOn(history.viewport(), history.visualRect(history.model()->index(0, 0)).center());
        QCOMPARE(editor.spec(), wave());
        QVERIFY(editor.window().close());

        MainWindow next;
        next.show();
        QVERIFY(next.findChild<QDockWidget*>("history")->isVisible());
        const QList<QAction*> actions = next.findChildren<QAction*>();
        (*std::ranges::find(actions, "Reset Layout", &QAction::text))->trigger();
        QVERIFY(!next.findChild<QDockWidget*>("history")->isVisible());
    }

    void noShortcutIsUsedTwiceAndTheSheetListsThem()
    {
        EditorDriver editor;
        QStringList keys;
        for (const QAction* action : editor.window().findChildren<QAction*>()) {
            for (const QKeySequence& key : action->shortcuts()) {
                QVERIFY2(!keys.contains(key.toString()), qPrintable(key.toString()));
                keys.append(key.toString());
            }
        }
        EditorDriver::key(Qt::Key_F1);
        QCOMPARE(editor.window().findChild<QTreeWidget*>()->findItems("Ctrl+J", Qt::MatchRecursive).size(), 1);
    }

    void aSplitKeepsTheShapeOrSaysHowFarItMoved()
    {
        for (const Method method : {Method::Cubic, Method::CatmullRom, Method::LeastSquares}) {
            EditorDriver editor({{{{10, 10}, {30, 50}, {50, 10}, {70, 50}, {90, 10}}, {.method = method}}});
            editor.click({50, 10});
            EditorDriver::key(Qt::Key_B, Qt::ControlModifier);
            QCOMPARE(editor.label("notice").contains("it moved by"), method == Method::LeastSquares);
            QCOMPARE(editor.label("notice").contains("are cubic splines"), method == Method::CatmullRom);
        }
    }
};

BATTEN_TEST(CurveCommandsTest)

} // namespace batten::test

#include "curve_commands_test.moc"
