#include "formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/pictures.h"
#include "tests/support/shapes.h"
#include "tests/ui/editor_driver.h"

#include <batten/shapes.h>

#include <QSlider>

namespace batten::test {

class PicturesTest : public QObject {
    Q_OBJECT

    static void place(EditorDriver& editor, const QImage& picture)
    {
        QVERIFY(picture.save(editor.path("picture.png")));
        editor.window().openFiles({editor.path("picture.png")});
    }
    static void clickPixel(EditorDriver& editor, QPointF pixel)
    {
        editor.click(editor.document().backdrop().value_or(Backdrop()).placement()({pixel.x(), pixel.y()}));
    }
    static void acceptWhenTraced(EditorDriver& editor)
    {
        editor.answer([&editor](QWidget& dialog) {
            QTRY_VERIFY_WITH_TIMEOUT(editor.label("previewStatus").startsWith("Curves:"), 60'000);
            QMetaObject::invokeMethod(&dialog, "accept");
        });
    }

    static double response(double x) { return 50 / std::sqrt(1 + x * x / 400); }

    /// x from 1 to 1,000 and y from 0.1 to 100, a little turned.
    static QImage logLogPlot(const QTransform& toPixels)
    {
        return pictureOf({800, 620}, Qt::white, [&](QPainter& painter) {
            painter.setPen(QPen(Qt::black, 1.5));
            for (int decade = 0; decade <= 3; ++decade) {
                painter.drawLine(toPixels.map(QLineF(decade, -1.04, decade, decade == 0 ? 2.05 : -1)));
                painter.drawLine(toPixels.map(QLineF(-0.04, decade - 1, decade == 0 ? 3.05 : 0, decade - 1)));
            }
            QPolygonF line;
            for (int i = 0; i <= 300; ++i)
                line.append({i / 100.0, std::log10(response(std::pow(10.0, i / 100.0)))});
            painter.setPen(QPen(QColor(0x1f77b4), 2.5));
            painter.drawPolyline(toPixels.map(line));
        });
    }

private slots:
    void aFunctionIsRecoveredFromItsLogLogPlot()
    {
        const QTransform toPixels = QTransform().translate(80.3, 230.6).rotate(0.5).scale(220, 170);
        EditorDriver editor;
        place(editor, logLogPlot(toPixels));
        editor.command("Digitize Plot");
        editor.answer([&editor](QWidget&) {
            const std::array values{"10", "1000", "0", "100"};
            for (std::size_t i = 0; i < values.size(); ++i)
                EditorDriver::typeInto(QString("%1 at place %2").arg(i < 2 ? "x" : "y").arg(i + 1), values[i]);
            EditorDriver::clickOn(&EditorDriver::widget("Logarithmic x"), QPoint(8, 8));
            EditorDriver::clickOn(&EditorDriver::widget("Logarithmic y"), QPoint(8, 8));
            EditorDriver::clickButton("OK");
            QVERIFY(editor.label("axesMessage").contains("above 0"));
            EditorDriver::typeInto("y at place 3", "1\n");
        });
        for (const QPointF tick : {QPointF(1, -1), QPointF(3, -1), QPointF(0, 0), QPointF(0, 2)})
            clickPixel(editor, toPixels.map(tick) + QPointF(1.5, -1));
        QVERIFY(editor.document().unit() == Unit::None && editor.steps() == 2);

        acceptWhenTraced(editor);
        editor.command("Trace a Colour");
        clickPixel(editor, toPixels.map(QPointF(2, std::log10(response(100)))));
        QTRY_COMPARE_WITH_TIMEOUT(editor.steps(), 3, 60'000);
        for (const double x : {1.5, 8.0, 20.0, 70.0, 900.0}) {
            EditorDriver::typeInto("Value at x", QString::number(x) + u'\n');
            COMPARE_NEAR(editor.label("valueY").toDouble() / response(x), 1.0, 0.005);
        }

        editor.window().canvas().setFocus();
        EditorDriver::key(Qt::Key_P);
        EditorDriver::type("10,0.5\n100,2\n\n");
        QCOMPARE(editor.spec(1).points.at(1), (Vec2{2, std::log10(2)}));
        QVERIFY(bytesOf(editor.document().drawing({std::array{editor.id(1)}}), ".csv").endsWith("100,100,2\n"));
    }

    void aSlantedPhotoOfAPartOnA4BecomesATrueDxf()
    {
        const std::vector part{curveOfShape(Rectangle{{60, 50}, {170, 100}, 15, 4}),
                               curveOfShape(Circle{{110, 100}, 12})};
        const QPolygonF corners{{{130, 90}, {1290, 140}, {1170, 900}, {210, 830}}};
        QTransform slant;
        QVERIFY(QTransform::quadToQuad(QPolygonF{{{0, 0}, {297, 0}, {297, 210}, {0, 210}}}, corners, slant));
        EditorDriver editor;
        place(editor, photographed(pictureOf({1400, 1000}, QColor(110, 110, 110),
                                             [&](QPainter& painter) {
                                                 painter.setTransform(slant, true);
                                                 painter.fillRect(QRectF(0, 0, 297, 210), QColor(240, 240, 240));
                                                 fillRegion(painter, part, QColor(45, 45, 45));
                                             }),
                                   6));
        editor.command("Square Up Photo");
        editor.answer([](QWidget&) { EditorDriver::clickButton("OK"); });
        for (const int corner : {2, 0, 1, 3})
            clickPixel(editor, corners[corner] + QPointF(3, -2));
        acceptWhenTraced(editor);
        editor.command("Trace");

        Drawing cut = readDrawing(bytesOf(editor.document().drawing(), ".dxf"), {}).drawing;
        QCOMPARE(cut.curves.size(), 2U);
        for (std::size_t i = 0; i < 2; ++i)
            COMPARE_NEAR(shapeGap(cut.curves[i].spec, part[i]), 0.0, 0.15);
        QCOMPARE(editor.steps(), 3);
    }

    void theThresholdPreviewsAndABlankPictureSaysSo()
    {
        EditorDriver editor;
        place(editor, pictureOf({200, 100}, Qt::white, [](QPainter& painter) {
                  painter.fillRect(20, 20, 60, 60, Qt::black);
                  painter.fillRect(120, 30, 30, 30, QColor(190, 190, 190));
              }));
        editor.answer([&editor](QWidget&) {
            QTRY_COMPARE(editor.document().curveIds().size(), 1U);
            EditorDriver::widget<QSlider>("Threshold").setValue(85);
            QTRY_COMPARE(editor.document().curveIds().size(), 2U);
            EditorDriver::clickButton("Cancel");
        });
        editor.command("Trace");
        QVERIFY(editor.document().curveIds().empty());

        place(editor, pictureOf({200, 100}, Qt::white, [](QPainter&) {}));
        editor.answer([&editor](QWidget&) {
            QTRY_VERIFY(editor.label("previewStatus").contains("blank"));
            EditorDriver::clickButton("Cancel");
        });
        editor.command("Trace");
    }
};

BATTEN_TEST(PicturesTest)

} // namespace batten::test

#include "pictures_test.moc"
