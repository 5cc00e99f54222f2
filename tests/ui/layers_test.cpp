#include "formats/files.h"
#include "tests/support/shapes.h"
#include "tests/ui/editor_driver.h"

#include <batten/measures.h>
#include <batten/shapes.h>

#include <QAbstractItemModelTester>
#include <QTreeView>

namespace batten::test {

class LayersTest : public QObject {
    Q_OBJECT

    static QString layerOf(EditorDriver& editor, std::size_t index)
    {
        const Layer* layer = editor.document().layers().find(editor.document().appearance(editor.id(index)).layer);
        return layer ? layer->name : QString();
    }

    static void newLayer(EditorDriver& editor, const QString& name)
    {
        editor.command("New Layer");
        EditorDriver::type(name + u'\n');
        QCoreApplication::processEvents();
    }

    static void clickCell(int row, int column)
    {
        auto& list = EditorDriver::widget<QTreeView>("Curves");
        list.scrollTo(list.model()->index(row, column));
        EditorDriver::clickOn(list.viewport(), list.visualRect(list.model()->index(row, column)).center());
    }

private slots:
    void aPlateIsDrawnOnTwoLayersAndExportedAsDrawn()
    {
        EditorDriver editor;
        const QAbstractItemModelTester tester(EditorDriver::widget<QTreeView>("Curves").model());
        newLayer(editor, "Outline");
        EditorDriver::type("x0,0\n60,40,5\nv");
        editor.click({20, 40});
        EditorDriver::choose("Kind of span", "Free");
        editor.doubleClick({30, 40});
        EditorDriver::typeInto("Point x", "30\n");
        EditorDriver::typeInto("Point y", "46\n");
        newLayer(editor, "Holes");
        EditorDriver::type("d8,8\n4\n52,8\n\n52,32\n\n8,32\n\n");
        newLayer(editor, "Guides");
        EditorDriver::clickButton("Construction");
        EditorDriver::type("l30,-5\n30,50\n\n");
        COMPARE_NEAR(shapeGap(editor.spec(0), plateWithFairEdge()), 0.0, 1e-12);

        editor.answer([&](QWidget&) {
            EditorDriver::choose("Format", "DXF");
            EditorDriver::clickButton("Export");
        });
        editor.answerWithFile(editor.path("plate"));
        editor.command("Export");
        const Drawing drawing = readFile(editor.path("plate.dxf")).drawing;
        QStringList found;
        for (const DrawnCurve& curve : drawing.curves)
            found.append(drawing.layers.find(curve.appearance.layer)->name + u' ' + kindsOf(curve.spec));
        QCOMPARE(found.join(", "), "Outline ff, Outline alalala, Holes aa, Holes aa, Holes aa, Holes aa");
        QVERIFY(drawing.layers.all().size() == 2 && drawing.layers.all()[0].color != drawing.layers.all()[1].color);
    }

    void aLayerHidesAndLocksItsCurves()
    {
        EditorDriver editor({curveOfShape(Rectangle{{10, 10}, {40, 30}})});
        newLayer(editor, "Cut");
        editor.click({20, 10});
        EditorDriver::choose("Layer", "Cut");
        QCOMPARE(editor.document().look(editor.id()).color, editor.document().layers().all()[0].color);
        for (const int column : {2, 3}) {
            clickCell(0, column);
            editor.selection().clear();
            editor.click({20, 10});
            QVERIFY(!editor.selection().current());
            EditorDriver::type("d70,30\n5\nv");
            QCOMPARE(layerOf(editor, 1), ""); // It would be out of reach there.
            editor.command("Delete");
            clickCell(0, column);
            editor.click({20, 10});
            QCOMPARE(editor.selection().current(), editor.id());
        }
    }

    void curvesAreDraggedOntoALayerAndOutliveIt()
    {
        EditorDriver editor({{{{0, 0}, {10, 10}}}, {{{20, 0}, {30, 10}}}});
        newLayer(editor, "Cut");
        newLayer(editor, "cut"); // That name is taken.
        QCOMPARE(editor.document().layers().all()[1].name, "Layer 2");
        QAbstractItemModel& model = *EditorDriver::widget<QTreeView>("Curves").model();
        clickCell(2, 0);
        model.dropMimeData(nullptr, Qt::MoveAction, -1, -1, model.index(1, 0));
        QCOMPARE(layerOf(editor, 1), "Cut");
        QCOMPARE(model.index(0, 0, model.index(1, 0)).data(), "Curve 2");

        clickCell(1, 0);
        model.dropMimeData(nullptr, Qt::MoveAction, 0, 0, {});
        QCOMPARE(model.index(0, 0).data(), "Cut");
        const Drawing before = editor.document().drawing();
        editor.command("Delete Layer");
        QVERIFY(editor.document().curveIds().size() == 2 && layerOf(editor, 1).isEmpty());
        QCOMPARE(editor.document().look(editor.id(1)).color, before.layers.all()[1].color);
        editor.command("Undo Delete Layer");
        QCOMPARE(editor.document().drawing(), before);
    }

    void aLineDoesNotContinueACurveOfAnotherLayer()
    {
        EditorDriver editor({{{{10, 10}, {40, 10}}}});
        newLayer(editor, "Cut");
        EditorDriver::type("l");
        editor.click({40, 10});
        EditorDriver::type("@0,20\n\n");
        QCOMPARE(editor.spec(1).points, (std::vector<Vec2>{{40, 10}, {40, 30}}));
    }

    void importsAndPastesShareLayersByName()
    {
        EditorDriver editor;
        newLayer(editor, "CUT");
        editor.window().openFiles(
            {written(editor.path("a.svg"),
                     "<svg xmlns='http://www.w3.org/2000/svg' xmlns:inkscape='urn:i' width='90mm' height='60mm' "
                     "viewBox='0 0 90 60'>"
                     "<g inkscape:groupmode='layer' inkscape:label='Cut'><circle cx='20' cy='20' r='9'/></g></svg>")});
        editor.command("Copy");
        editor.command("Paste");
        QCOMPARE(editor.document().layers().all().size(), 1U);
        QCOMPARE(layerOf(editor, 1), "CUT");

        editor.answer([&](QWidget&) { EditorDriver::clickButton("Export"); });
        editor.answerWithFile(editor.path("b"));
        editor.command("Export");
        COMPARE_NEAR(readFile(editor.path("b.svg")).drawing.page.value_or(Box{}).extent(), (Vec2{90, 60}), 1e-12);
    }

    void curvesKeepTheirIdsInAProject()
    {
        EditorDriver editor({{{{0, 0}, {1, 1}}}, {{{2, 0}, {3, 1}}}, {{{4, 0}, {5, 1}}}});
        editor.command("Lower");
        editor.selection().selectCurves({editor.id(0)});
        editor.command("Delete");
        const std::vector<CurveId> ids = editor.document().curveIds();
        writeFile(editor.path("a.batten"), projectFormat(), editor.document().drawing());
        editor.document().reset(SolvedDrawing(readFile(editor.path("a.batten")).drawing));
        QCOMPARE(editor.document().curveIds(), ids);
        QVERIFY(!editor.selection().current());
    }

    void nothingGoesToAnotherOrAHiddenLayerUnsaid()
    {
        EditorDriver editor;
        newLayer(editor, "Cut");
        EditorDriver::type("l0,0\n20,0\n\n");
        editor.command("Copy");
        newLayer(editor, "Guides");
        EditorDriver::type("l20,0\n20,20\n\nv");
        editor.command("Select All");
        editor.command("Join");
        QCOMPARE(editor.document().curveIds().size(), 2U);
        clickCell(1, 2);
        editor.command("Paste");
        QVERIFY(editor.label("notice").contains("Cut, which is hidden"));
    }

    void theKeysOfTheListWorkOnALayer()
    {
        EditorDriver editor;
        newLayer(editor, "Cut");
        newLayer(editor, "Score");
        clickCell(1, 0);
        EditorDriver::key(Qt::Key_H, Qt::ControlModifier);
        EditorDriver::key(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
        EditorDriver::key(Qt::Key_BracketRight, Qt::ControlModifier);
        const Layer top = editor.document().layers().all().back();
        QVERIFY(top.name == "Cut" && !top.visible && top.locked);
        EditorDriver::key(Qt::Key_Delete);
        QVERIFY(!editor.document().layers().find("Cut"));
    }

    void aNewLayerHasAColourOfItsOwn()
    {
        EditorDriver editor({{{{0, 0}, {9, 9}}}});
        newLayer(editor, "Holes");
        QVERIFY(editor.document().layers().find("Holes")->color != editor.document().look(editor.id()).color);
    }
};

BATTEN_TEST(LayersTest)

} // namespace batten::test

#include "layers_test.moc"
