#include "formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/svg_geometry.h"
#include "tests/ui/editor_driver.h"

#include <batten/measures.h>

#include <QImageWriter>
#include <QPainter>

namespace batten::test {

class FittingUiTest : public QObject {
    Q_OBJECT

    static CurveSpec noisyLoop()
    {
        Random random(1);
        CurveSpec spec{ellipse(80, 40, 22), {.closed = true}};
        std::ranges::for_each(spec.points, [&](Vec2& point) { point += Vec2{50, 30} + random.vector(0.05); });
        return spec;
    }

    static void run(EditorDriver& editor, const QString& command, const QString& field, const QString& value)
    {
        editor.answer([=](QWidget&) { EditorDriver::typeInto(field, value + u'\n'); });
        editor.command(command);
    }

    /// 200 by 100 pixels, with its left half black; stored on its side, with an EXIF note that says so.
    static QString sidewaysPhoto(const QString& path)
    {
        QImage image(100, 200, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter(&image).fillRect(0, 100, 100, 100, Qt::black);
        QBuffer jpeg;
        image.save(&jpeg, "JPEG");
        const QByteArray exif =
            QByteArray::fromHex("ffe10022 457869660000 4d4d002a00000008 0001 0112 0003 00000001 00060000 00000000");
        return written(path, QByteArray(jpeg.data()).insert(2, exif));
    }

private slots:
    void eachOperationIsOneStepWithTheTypedNumber()
    {
        EditorDriver editor({noisyLoop()});
        run(editor, "Fair", "Tolerance", "0.1");
        QVERIFY(inflectionsOf(editor.curve()).empty());
        const std::vector<Vec2> faired = editor.spec().points;
        run(editor, "Simplify", "Tolerance", "0.02");
        QVERIFY(editor.spec().points.size() < 14 && largestDistance(editor.curve().spline(), faired) <= 0.02);
        run(editor, "Resample", "Resample to", "24");
        QCOMPARE(editor.spec().points.size(), 24U);
        run(editor, "Offset", "Distance", "-3");
        COMPARE_NEAR(lengthOf(editor.curve(0).spline()) - lengthOf(editor.curve(1).spline()), 18.85, 0.02);
        QCOMPARE(editor.steps(), 4);
    }

    void thePreviewIsLiveAndCancelTakesItBack()
    {
        EditorDriver editor({noisyLoop()});
        editor.answer([&](QWidget&) {
            const auto cancel = qScopeGuard([] { EditorDriver::clickButton("Cancel"); });
            EditorDriver::typeInto("Tolerance", "0.5");
            QTRY_VERIFY_WITH_TIMEOUT(
                editor.label("previewStatus").contains(QString("80 → %1\n").arg(editor.spec().points.size())), 30'000);
            QVERIFY(editor.spec().points.size() < 8 && editor.label("previewStatus").contains("deviation: 0."));
        });
        editor.command("Simplify");
        QCOMPARE(editor.spec(), noisyLoop());
        QCOMPARE(editor.document().undoStack().count(), 0);
    }

    void aFreehandStrokeBecomesAClosedCurveWithItsCorners()
    {
        EditorDriver editor;
        EditorDriver::key(Qt::Key_N);
        editor.press({20, 10});
        for (int x = 20; x < 80; ++x)
            editor.hover({static_cast<double>(x), 10});
        for (int degrees = 0; degrees <= 180; degrees += 2)
            editor.hover(Vec2{50, 10} + directionAt(degrees) * 30);
        editor.release({20, 10});
        QVERIFY(editor.curve().isLoop() && editor.spec().points.size() <= 6);
        QCOMPARE(editor.spec().joints.size(), 2U);
        QCOMPARE(editor.steps(), 1);
    }

    void aTracedPictureMeasuresWhatItShould()
    {
        EditorDriver editor;
        editor.answerWithFile(sidewaysPhoto(editor.path("part.jpg")));
        editor.command("Place Picture to Trace");
        const auto at = [&](Vec2 pixels) {
            return editor.document().backdrop().value_or(Backdrop()).placement()(pixels);
        };
        const auto brightnessAt = [&](Vec2 pixels) {
            return qGray(editor.window().grab().toImage().pixel(editor.inWindow(at(pixels))));
        };
        QVERIFY(brightnessAt({50, 50}) < 130 && brightnessAt({150, 50}) > 200);

        editor.click(at({20, 50}));
        editor.answer([](QWidget&) {
            EditorDriver::typeInto("Real distance", "400");
            EditorDriver::typeInto("Real angle", "90\n");
        });
        editor.click(at({180, 50}));
        COMPARE_NEAR(at({200, 0}) - at({0, 0}), (Vec2{0, 500}), 1.5);

        EditorDriver::key(Qt::Key_P);
        editor.click(at({0, 0}));
        editor.doubleClick(at({100, 100}));
        const QByteArray svg = bytesOf(editor.document().drawing(), ".svg");
        const std::vector<Vec2> traced = SvgContents(svg).controlPoints(0);
        COMPARE_NEAR(traced.back() - traced.front(), (Vec2{-250, 250}), 3);
        QVERIFY(!svg.contains("image"));
        QCOMPARE(readDrawing(bytesOf(editor.document().drawing()), {}).drawing.backdrop, editor.document().backdrop());

        EditorDriver::key(Qt::Key_V);
        const Vec2 before = at({});
        editor.drag(at({150, 20}), at({150, 60}));
        QCOMPARE(at({}), before);
        EditorDriver::clickButton("Lock the picture");
        editor.drag(at({150, 20}), at({150, 60}));
        COMPARE_NEAR(at({}) - before, (Vec2{-100, 0}), 3);
    }
};

BATTEN_TEST(FittingUiTest)

} // namespace batten::test

#include "fitting_ui_test.moc"
