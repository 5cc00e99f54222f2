#include "tests/ui/editor_driver.h"
#include "ui/widgets/number_field.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QScrollArea>
#include <QScrollBar>

namespace batten::test {

class PropertiesTest : public QObject {
    Q_OBJECT

    static CurveSpec arch() { return {{{10, 10}, {100.0 / 3, 45}, {55, 20}, {85, 40}}}; }
    static double number(const QString& name) { return EditorDriver::widget<NumberField>(name).number(); }

private slots:
    void theCurveFollowsTypingAndTheEditIsOneStep()
    {
        EditorDriver editor({arch()});
        const double solvedY = editor.curve()(0, 1).y;
        QCOMPARE(number("Start derivative y"), solvedY);
        EditorDriver::typeInto("Start derivative x", "-1");
        COMPARE_NEAR(editor.curve()(0, 1), (Vec2{-1, solvedY}), 1e-14);
        EditorDriver::type("2,5\n");
        QCOMPARE(editor.spec().settings.start, std::vector{EndCondition::derivative(1, {-12.5, solvedY})});
        QCOMPARE(EditorDriver::widget<QComboBox>("Start condition").currentText(), "First derivative");
        QCOMPARE(editor.steps(), 1);
        EditorDriver::key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.spec(), arch());
    }

    void aTypedValueStaysWithItsPointWhenAnotherIsSelected()
    {
        EditorDriver editor({arch()});
        editor.click(arch().points[1]);
        EditorDriver::typeInto("Point x", "45");
        editor.command("Select Next Point");
        EditorDriver::type("75\n");
        QCOMPARE(editor.spec().points, (std::vector<Vec2>{{10, 10}, {45, 45}, {75, 20}, {85, 40}}));
        QCOMPARE(editor.steps(), 2);
    }

    void theWheelScrollsThePanelOverAComboBox()
    {
        EditorDriver editor({arch()});
        editor.window().resize(900, 420);
        const QScrollBar* bar = EditorDriver::widget<QScrollArea>("Properties").verticalScrollBar();
        QTRY_VERIFY(bar->maximum() > 0);
        const QPoint at = EditorDriver::widget("Method").mapTo(&editor.window(), QPoint(9, 9));
        QWheelEvent event(at, editor.window().mapToGlobal(at), {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
        QSpontaneKeyEvent::setSpontaneous(&event);
        qApp->notify(editor.window().windowHandle(), &event);
        QVERIFY(bar->value() > 0);
        QCOMPARE(editor.spec(), arch());
    }

    void theWindowFitsASmallScreenAtTwiceTheSize()
    {
        EditorDriver editor({arch()});
        QCOMPARE(editor.window().minimumSizeHint().expandedTo({640, 340}), QSize(640, 340));
    }

    void escapeAndNonsenseChangeNothing()
    {
        EditorDriver editor({arch()});
        EditorDriver::typeInto("End angle", "45");
        EditorDriver::key(Qt::Key_Escape);
        EditorDriver::typeInto("End length", "3x");
        EditorDriver::key(Qt::Key_Tab);
        QCOMPARE(editor.spec(), arch());
        QCOMPARE(editor.document().undoStack().count(), 0);
    }

    void angleAndLengthEditTheSameDerivative()
    {
        EditorDriver editor({arch()});
        EditorDriver::typeInto("End angle", "90\n");
        EditorDriver::typeInto("End length", "0.5\n");
        QCOMPARE(editor.spec().settings.end, std::vector{EndCondition::derivative(1, {0, 0.5})});
        QCOMPARE(number("End derivative y"), 0.5);
    }

    void theEndHandleAndThePanelDriveEachOther()
    {
        EditorDriver editor({arch()});
        editor.drag(editor.curve().cubic()->controlPoints(0)[1], {28, 10});
        const double step = editor.curve().sites().step(0);
        COMPARE_NEAR((Vec2{number("Start derivative x"), number("Start derivative y")}), (Vec2{3 * 18 / step, 0}),
                     5 * editor.pixel() / step);
        EditorDriver::typeInto("Start angle", "90\n");
        COMPARE_NEAR(editor.curve().cubic()->controlPoints(0)[1], (Vec2{10, 28}), 2 * editor.pixel());
    }

    void changingTheConditionOrTheParametrizationKeepsTheHandles()
    {
        EditorDriver editor({arch()});
        const Curve before = editor.curve();
        EditorDriver::choose("Start condition", "First derivative");
        EditorDriver::choose("End condition", "Third derivative");
        QCOMPARE(editor.steps(), 2);
        COMPARE_NEAR(gapBetween(editor.curve().spline(), before.spline()), 0.0, 1e-12);
        EditorDriver::choose("Parametrization", "Chordal");
        QCOMPARE(editor.spec().settings.parametrization, Parametrization::Chordal);
        COMPARE_NEAR(editor.curve().cubic()->handles()[0].leaving, before.cubic()->handles()[0].leaving, 1e-12);
    }

    void anUntouchedValueIsNeverRounded()
    {
        EditorDriver editor({arch()});
        editor.click(arch().points[1]);
        EditorDriver::clickOn(&EditorDriver::widget("Point x"));
        EditorDriver::key(Qt::Key_Return);
        EditorDriver::typeInto("Point y", "50\n");
        QCOMPARE(editor.spec().points[1], (Vec2{100.0 / 3, 50}));
        QCOMPARE(editor.steps(), 1);
    }

    void fieldsShowTheLocalesDecimalMarkAndTakeBoth()
    {
        QLocale::setDefault(QLocale::German);
        const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::c()); });
        EditorDriver editor({arch()});
        editor.click(arch().points[1]);
        QCOMPARE(EditorDriver::widget<NumberField>("Point x").text(), "33,3333");
        EditorDriver::typeInto("Point x", "30.5\n");
        EditorDriver::typeInto("Point y", "40,25\n");
        QCOMPARE(editor.spec().points[1], (Vec2{30.5, 40.25}));
    }

    void onlyWhatAppliesIsShown()
    {
        EditorDriver editor({arch()});
        QVERIFY(!EditorDriver::find("Point x") && !EditorDriver::find("Degree"));
        EditorDriver::choose("Parametrization", "Function");
        EditorDriver::typeInto("Start derivative", "-2\n");
        COMPARE_NEAR(editor.curve()(10, 1), (Vec2{1, -2}), 1e-14);
        EditorDriver::clickButton("Closed");
        QVERIFY(!EditorDriver::find("Start condition"));
        QVERIFY(editor.label("solverMessage").contains("periodic"));
    }

    void aHandleCanBeTypedAndTheKindChosen()
    {
        EditorDriver editor({arch()});
        editor.click({55, 20});
        EditorDriver::typeInto("Handle out angle", "90\n");
        EditorDriver::typeInto("Handle out length", "0.5\n");
        QCOMPARE(editor.spec().joints.at(2).after, (Vec2{0, 0.5}));
        QCOMPARE(number("Handle in angle"), -90.0);
        EditorDriver::choose("Kind of point", "Corner");
        QCOMPARE(editor.spec().joints.at(2).kind, Joint::Kind::Corner);
        EditorDriver::choose("Kind of point", "Smooth");
        QCOMPARE(editor.spec(), arch());
    }

    void everyControlHasANameAndTakesTheKeyboard()
    {
        EditorDriver editor({arch()});
        for (const QWidget* widget : editor.window().findChildren<QWidget*>()) {
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            if (qobject_cast<const QLineEdit*>(widget) || qobject_cast<const QComboBox*>(widget)) {
                QVERIFY(!widget->accessibleName().isEmpty());
                QVERIFY((widget->focusPolicy() & Qt::TabFocus) != 0);
            } else if (button && button->isVisible()) {
                QVERIFY2(!(button->text() + button->accessibleName()).isEmpty(), qPrintable(button->objectName()));
            }
        }
    }
};

BATTEN_TEST(PropertiesTest)

} // namespace batten::test

#include "properties_test.moc"
