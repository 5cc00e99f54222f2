#include "formats/files.h"
#include "tests/support/packing.h"
#include "tests/ui/editor_driver.h"
#include "ui/widgets/progress.h"

#include <QClipboard>
#include <QComboBox>
#include <QMimeData>
#include <QThread>
#include <QTimer>

namespace batten::test {

class ExchangeTest : public QObject {
    Q_OBJECT

    static void pressImport()
    {
        QTRY_VERIFY(EditorDriver::widget("Import").isEnabled());
        EditorDriver::clickButton("Import");
    }

    static void drop(EditorDriver& editor, const QString& path)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        const QPoint where = editor.inWindow({50, 30});
        QDragEnterEvent enter(where, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release(where, Qt::CopyAction, &data, Qt::LeftButton, {});
        for (QEvent* event : std::initializer_list<QEvent*>{&enter, &release})
            QCoreApplication::sendEvent(editor.window().windowHandle(), event);
    }

private slots:
    void anAirfoilIsImportedAtItsChord()
    {
        EditorDriver editor;
        editor.answerWithFile(written(editor.path("foil.dat"), "Foil\n1 0\n.5 .1\n0 0\n.5 -.05\n1 0\n"));
        editor.answer([&](QWidget&) {
            QTRY_VERIFY(editor.label("importSummary").startsWith("One curve of 4 points"));
            QCOMPARE(EditorDriver::widget<QComboBox>("Separator").currentText(), "Spaces (detected)");
            EditorDriver::typeInto("Import width", "180");
            pressImport();
        });
        EditorDriver::key(Qt::Key_I, Qt::ControlModifier);
        COMPARE_NEAR(boundsOf(editor.curve().spline()).extent().x, 180.0, 1e-11);
        COMPARE_NEAR(editor.spec().points[1], (Vec2{0.5, 0.1}) * editor.spec().points[0].x, 1e-12);
        QCOMPARE(editor.document().appearance(editor.id()).name, "Foil");
        QVERIFY(editor.spec().settings.closed && editor.spec().joints.contains(0));
    }

    void whatWasDetectedCanBeChanged()
    {
        EditorDriver editor({{{{0, 0}, {9, 9}}}});
        editor.answerWithFile(written(editor.path("a.csv"), "a;b;c\n3;0;1,500\n1;0;2,500\n2;0;4,000\n"));
        editor.answer([&](QWidget&) {
            QTRY_VERIFY(editor.label("importMessage").contains("ambiguous"));
            EditorDriver::choose("Decimal mark", "Point: 1.5");
            QTRY_VERIFY(EditorDriver::widget("Import").isEnabled());
            EditorDriver::choose("y from", "c");
            EditorDriver::choose("Import units", "Centimetres");
            EditorDriver::clickButton("Sort the points by x");
            EditorDriver::clickButton("Close an open curve");
            pressImport();
        });
        editor.command("Import Points");
        QCOMPARE(editor.spec(1).points, (std::vector<Vec2>{{10, 25000}, {20, 40000}, {30, 15000}}));
        QVERIFY(editor.curve(1).isLoop());
        QCOMPARE(editor.steps(), 1);
    }

    void aSheetAndTheWayOfItsPointsCanBeChosen()
    {
        EditorDriver editor;
        editor.answerWithFile(written(
            editor.path("a.ods"), odsOf(odsSheet("Top", {{0, 1}, {2, 3}}) + odsSheet("Side", {{4, 5, 7}, {6, 7, 1}}))));
        editor.answer([&](QWidget&) {
            QTRY_VERIFY(editor.label("importMessage").contains("sheet 'Top'"));
            QVERIFY(!EditorDriver::find("Separator"));
            EditorDriver::choose("Sheet", "Side");
            EditorDriver::choose("Each point is", "A column");
            pressImport();
        });
        editor.command("Import Points");
        QCOMPARE(editor.spec().points, (std::vector<Vec2>{{4, 6}, {5, 7}, {7, 1}}));
    }

    void thePixelsOfAnSvgCanBeChanged()
    {
        EditorDriver editor;
        editor.answerWithFile(written(editor.path("a.svg"), "<svg data-name='Layer 1'><line x2='360'/></svg>"));
        editor.answer([&](QWidget& dialog) {
            QTRY_VERIFY(editor.label("importSummary").contains("127 ×"));
            QVERIFY(editor.label("importMessage").contains("Illustrator"));
            QCOMPARE(dialog.minimumSizeHint().expandedTo({636, 330}), QSize(636, 330)); // 1280 × 720 at twice the size.
            EditorDriver::typeInto("px per inch", "90");
            pressImport();
        });
        editor.command("Import Points");
        COMPARE_NEAR(editor.spec().points[1].x, 101.6, 1e-12);
    }

    void cellsArePastedThoughAPictureOfThemIsOffered()
    {
        EditorDriver editor;
        for (const char* text : {"0\t1\n2\t3\n4\t0\n", "Layer 1 2"}) {
            auto* data = new QMimeData;
            data->setText(text);
            data->setData("image/svg+xml", "<svg><line x2='9'/><text>0</text></svg>");
            QGuiApplication::clipboard()->setMimeData(data);
            EditorDriver::key(Qt::Key_V, Qt::ControlModifier);
        }
        QCOMPARE(editor.spec(0).points, (std::vector<Vec2>{{0, 1}, {2, 3}, {4, 0}}));
        QCOMPARE(editor.spec(1).points.size(), 2U);
    }

    void droppedFilesOpenOrJoinTheDocumentWithoutAQuestion()
    {
        EditorDriver editor;
        drop(editor, written(editor.path("a.csv"), "0,0\n1,1\n"));
        QTRY_VERIFY(editor.window().windowTitle().startsWith("a.csv"));
        drop(editor, written(editor.path("b.svg"), "<svg><circle r='5'/><text/></svg>"));
        QTRY_COMPARE(editor.document().curveIds().size(), 2U);
        QVERIFY(editor.label("notice").contains("1 <text>"));
    }

    void theExportDialogShowsTheSizeAndTakesTheSelection()
    {
        EditorDriver editor({{{{0, 0}, {90, 50}}}, {{{10, 10}, {40, 30}}}});
        editor.answer([&](QWidget&) {
            QTRY_COMPARE(editor.label("exportSize"), "Real size: 90 × 50 mm");
            EditorDriver::choose("Format", "DXF");
            EditorDriver::choose("Curves to export", "The selection");
            QTRY_COMPARE(editor.label("exportSize"), "Real size: 30 × 20 mm");
            QVERIFY(!EditorDriver::find("Curvature comb"));
            EditorDriver::clickButton("Export");
        });
        editor.answerWithFile(editor.path("part"));
        editor.command("Export");
        const Drawing drawing = readFile(editor.path("part.dxf")).drawing;
        QCOMPARE(drawing.curves.size(), 1U);
        QCOMPARE(drawing.curves[0].spec.points, editor.spec(1).points);
    }

    void longWorkLeavesTheWindowAliveAndCanBeCancelled()
    {
        EditorDriver editor;
        QTimer watcher;
        connect(&watcher, &QTimer::timeout, this, [] {
            if (QWidget* cancel = EditorDriver::find("Cancel"))
                EditorDriver::clickOn(cancel);
        });
        watcher.start(20);
        QVERIFY(!runWithProgress(&editor.window(), "Working", [](const Progress& progress) {
            for (int round = 0; round < 6000; ++round) {
                progress(0.5);
                QThread::msleep(10);
            }
        }));
    }
};

BATTEN_TEST(ExchangeTest)

} // namespace batten::test

#include "exchange_test.moc"
