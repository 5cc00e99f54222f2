#include "tests/ui/editor_driver.h"
#include "ui/widgets/typed_value.h"

#include <QClipboard>
#include <QTableView>

namespace batten::test {

class PointTableTest : public QObject {
    Q_OBJECT

    static CurveSpec wave() { return {{{10, 10}, {100.0 / 3, 45}, {55, 20}, {85, 40}}}; }

    static QTableView& clickCell(EditorDriver& editor, int row, int column)
    {
        editor.command("Point Table");
        auto& table = EditorDriver::widget<QTableView>("Point table");
        EditorDriver::clickOn(table.viewport(), table.visualRect(table.model()->index(row, column)).center());
        return table;
    }

private slots:
    void boatOffsetsCanBeTypedAndPastedAsAColumn()
    {
        QCOMPARE(typedValue("2-1-2", Quantity::length(Unit::Inch)), 25.25);
        QCOMPARE(typedValue("2-1-2", Quantity::length(Unit::Millimetre)), -1);
        QCOMPARE(typedValue("2-1-2+", Quantity::length(Unit::Millimetre)), 642.9375);
        EditorDriver editor({{{{10, 10}, {50, 40}, {90, 10}}}});
        EditorDriver::key(Qt::Key_1, Qt::ControlModifier);
        auto& table = EditorDriver::widget<QTableView>("Point table");
        EditorDriver::clickOn(table.viewport(), table.visualRect(table.model()->index(0, 1)).center());
        QGuiApplication::clipboard()->setText("0-1-0\n7 3/8\n");
        EditorDriver::key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(editor.spec().points, (std::vector<Vec2>{{10, 25.4}, {50, 7.375}, {90, 10}}));
    }

    void theSelectionIsSharedWithTheCanvas()
    {
        EditorDriver editor({wave()});
        const QTableView& table = clickCell(editor, 2, 0);
        QCOMPARE(editor.selection().onlyPoint(), 2U);
        editor.drag({85, 40}, {85, 50});
        QCOMPARE(table.selectionModel()->selectedRows(), QModelIndexList{table.model()->index(3, 0)});
        COMPARE_NEAR(table.model()->index(3, 1).data().toDouble(), 50.0, 1.5 * editor.pixel());
    }

    void savingTakesWhatIsStillBeingTypedInACell()
    {
        EditorDriver editor({wave()});
        editor.answerWithFile(editor.path("wave.batten"));
        editor.command("Save");
        clickCell(editor, 1, 1);
        EditorDriver::type("12");
        EditorDriver::key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(editor.spec().points[1].y, 12.0);
        QVERIFY(!editor.document().isModified());
    }

    void cellsAreEditedAndUntouchedOnesKeepEveryDigit()
    {
        EditorDriver editor({wave()});
        clickCell(editor, 1, 0);
        EditorDriver::key(Qt::Key_F2);
        EditorDriver::key(Qt::Key_Tab);
        EditorDriver::type("-7,5\n");
        QTRY_COMPARE(editor.spec().points[1], (Vec2{100.0 / 3, -7.5}));
        QCOMPARE(editor.steps(), 1);

        clickCell(editor, 3, 2);
        EditorDriver::type("99\n");
        QTRY_COMPARE(editor.curve().sites().back(), 99.0);
        clickCell(editor, 2, 3);
        EditorDriver::key(Qt::Key_F2);
        EditorDriver::key(Qt::Key_End);
        QTRY_VERIFY(editor.spec().joints.contains(2));
    }

    void rowsAreInsertedReorderedAndDeleted()
    {
        EditorDriver editor({wave()});
        const Vec2 middle = editor.curve().spline().value({0, 0.5});
        clickCell(editor, 0, 0);
        EditorDriver::clickButton("Insert Point");
        COMPARE_NEAR(editor.spec().points[1], middle, 1e-13);
        EditorDriver::clickButton("Move Later");
        COMPARE_NEAR(editor.spec().points[2], middle, 1e-13);
        EditorDriver::key(Qt::Key_Delete);
        EditorDriver::key(Qt::Key_Delete); // With no row selected, it does nothing.
        QCOMPARE(editor.spec(), wave());
    }

    void rowsGoToAndComeFromASpreadsheet()
    {
        EditorDriver editor({wave()});
        clickCell(editor, 1, 1);
        EditorDriver::key(Qt::Key_Down, Qt::ShiftModifier);
        EditorDriver::key(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QGuiApplication::clipboard()->text(), "33.333333333333336\t45\n55\t20\n");

        QGuiApplication::clipboard()->setText("1\r\n2\r\n");
        EditorDriver::key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(editor.spec().points[2], (Vec2{55, 2}));
        clickCell(editor, 3, 0);
        QGuiApplication::clipboard()->setText("x\ty\r\n70,5\t1\r\n90\t2,25\r\n");
        EditorDriver::key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(editor.spec().points, (std::vector<Vec2>{{10, 10}, {100.0 / 3, 1}, {55, 2}, {70.5, 1}, {90, 2.25}}));
    }
};

BATTEN_TEST(PointTableTest)

} // namespace batten::test

#include "point_table_test.moc"
