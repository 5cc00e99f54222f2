#include "formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/shapes.h"

#include <batten/measures.h>

#include <QStringEncoder>

#include <numbers>

namespace batten::test {

class SvgReaderTest : public QObject {
    Q_OBJECT

    /// On a page where a user unit is a millimetre, and the model's y is 100 − y.
    static ReadResult readBody(const QByteArray& body)
    {
        return readDrawing(
            R"(<svg xmlns="http://www.w3.org/2000/svg" width="10cm" height="100mm" viewBox="0 0 100 100">)" + body +
                "</svg>",
            {});
    }

private slots:
    void shapesHaveTheirSizeAndPlace_data()
    {
        constexpr double pi = std::numbers::pi;
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<QRectF>("bounds"); // On the page.
        QTest::addColumn<double>("length");
        const auto row = [](const char* name, const QByteArray& body, QRectF bounds, double length) {
            QTest::newRow(name) << body << bounds << length;
        };
        row("lines", "<path d='M10,10h30v40L10 50z'/>", {10, 10, 30, 40}, 140);
        row("a pivot", "<path transform='scale(2)' transform-origin='10 10' d='M10 10l3 4'/>", {10, 10, 6, 8}, 10);
        row("a named pivot", "<path transform='scale(2)' style='transform-origin:top' d='M50 10l3 4'/>", {50, 20, 6, 8},
            10);
        row("a size in a style", "<rect style='width:30px;height:40px'/>", {0, 0, 30, 40}, 140);
        row("pairs after a move", "<path d='m10 10 3 4-3 4'/>", {10, 10, 3, 8}, 10);
        row("packed numbers", "<path d='M.5.5l3e0-.4e1'/>", {0.5, -3.5, 3, 4}, 5);
        row("cubics", "<path d='M0 0C0 40 40 40 40 0s40-40 40 0'/>", {0, -30, 80, 60}, 160);
        row("quadratics", "<path d='M0 0Q10 20 20 0t20 0'/>", {0, -10, 40, 20},
            20 * std::sqrt(5.0) + 10 * std::asinh(2.0));
        row("a small arc", "<path d='M10 0A10 10 0 0 1 0 10'/>", {0, 0, 10, 10}, 5 * pi);
        row("a large arc, packed flags", "<path d='M10 0a10 10 0 11-10 10'/>", {0, 0, 20, 20}, 15 * pi);
        row("the other sweep", "<path d='M10 0a10 10 0 10-10 10'/>", {-10, -10, 20, 20}, 15 * pi);
        row("radii that grow", "<path d='M0 0A1 1 0 0 0 20 0'/>", {0, 0, 20, 10}, 10 * pi);
        row("a turned arc", "<path d='M0 0A20 10 90 0 1 0 40'/>", {0, 0, 10, 40}, 48.4422411);
        row("a teardrop", "<path d='M0 0C40 0 0 0 0 0'/>", {0, 0, 160.0 / 9, 0}, 320.0 / 9);
        row("rect", "<rect x='5' y='6' width='30%' height='20' rx='4'/>", {5, 6, 30, 20}, 68 + 8 * pi);
        row("circle", "<circle cx='20' cy='30' r='0.125in'/>", {8, 18, 24, 24}, 24 * pi);
        row("ellipse", "<ellipse rx='10' ry='20'/>", {-10, -20, 20, 40}, 96.8844822);
        row("line", "<line x1='1' y1='2' x2='4' y2='6'/>", {1, 2, 3, 4}, 5);
        row("polygon", "<polygon points='0,0 3,0 3,4'/>", {0, 0, 3, 4}, 12);
        row("nested transforms", "<g transform='translate(50)scale(2,3)'><line x2='5' transform='rotate(90 0 1)'/></g>",
            {52, 3, 0, 15}, 15);
        row("matrix and skew", "<line y2='4' transform='matrix(1 0 0 1 7 8), skewX(45)'/>", {7, 8, 4, 4},
            std::sqrt(32.0));
        row("use", "<use xlink:href='#a' x='5' transform='scale(2)'/><defs><line id='a' x2='3'/></defs>", {10, 0, 6, 0},
            6);
        row("symbol",
            "<symbol id='s' viewBox='0 0 1 1'><line x2='1'/></symbol><use href='#s' y='2' width='30' height='10'/>",
            {10, 2, 10, 0}, 10);
        row("inner svg",
            "<svg x='1' width='8' height='4' viewBox='2 0 2 2' preserveAspectRatio='none'><line x1='2' x2='4'/></svg>",
            {1, 0, 8, 0}, 8);
        row("percentages of an inner svg", "<svg x='10' width='40' height='20'><rect width='50%' height='50%'/></svg>",
            {10, 0, 20, 10}, 60);
        row("a transform of CSS", "<line x2='2' style='transform:translateY(3px) scaleX(2)'/>", {0, 3, 4, 0}, 4);
        row("a share of the page", "<line x2='25.4vw'/>", {0, 0, 96, 0}, 96);
        row("a path up to its error", "<path d='M0 0h3v4L9'/>", {0, 0, 3, 4}, 7);
        row("a polygon up to its error", "<polygon points='0,0 3,0 3,4 9'/>", {0, 0, 3, 4}, 12);
        row("bad elements",
            "<circle r='3 furlongs'/><g transform='spin(3)'><line x2='9'/></g><svg viewBox='0 0 0 0'><line "
            "x2='9'/></svg>"
            "<line x2='1e99' transform='scale(1e9)'/><line x2='2' stroke-width='2 furlongs'/>",
            {0, 0, 2, 0}, 2);
        row("a cycle", "<g id='a'><line x2='1'/><use href='#a'/></g>", {0, 0, 1, 0}, 1);
        row("a switch with a title", "<switch><title>a</title><line x2='2'/><line x2='9'/></switch>", {0, 0, 2, 0}, 2);
        row("what is not drawn",
            "<style>/* a */ .st0, .x {display:none}</style><clipPath><circle r='9'/></clipPath><circle r='9' class='a "
            "st0'/>"
            "<g style='visibility:hidden'><circle r='9'/><line x2='2' visibility='visible'/></g>",
            {0, 0, 2, 0}, 2);
    }

    void shapesHaveTheirSizeAndPlace()
    {
        QFETCH(QByteArray, body);
        QFETCH(QRectF, bounds);
        QFETCH(double, length);
        const Drawing drawing = readBody(body).drawing;
        QCOMPARE(drawing.curves.size(), 1U);
        const Curve curve(drawing.curves[0].spec);
        COMPARE_NEAR(boundsOf(curve.spline()).min, (Vec2{bounds.left(), 100 - bounds.bottom()}), 2e-5);
        COMPARE_NEAR(boundsOf(curve.spline()).max, (Vec2{bounds.right(), 100 - bounds.top()}), 2e-5);
        COMPARE_NEAR(lengthOf(curve.spline()), length, 3e-5);
    }

    void aPageWithoutUnitsHas96PixelsToTheInch()
    {
        for (const char* size :
             {"viewBox='0 0 96 96'", "width='96' height='72pt'", "width='100%' viewBox='0 0 96 96'"}) {
            const Drawing drawing = readDrawing(QByteArray("<svg ") + size + "><line x2='96'/></svg>", {}).drawing;
            COMPARE_NEAR(drawing.curves[0].spec.points[1], (Vec2{25.4, 25.4}), 1e-13);
        }
    }

    void pixelsGoByTheProgramThatSavedLast()
    {
        const QByteArray illustrator = "<!-- Generator: Adobe Illustrator 25.0.0, SVG Export Plug-In -->\n";
        const QByteArray inkscape = "<svg xmlns:i='http://www.inkscape.org/namespaces/inkscape' i:version=";
        const std::initializer_list<std::pair<QByteArray, double>> heads{
            {illustrator + "<svg viewBox='0 0 595 842'>", 72},
            {"<svg id='Layer_1' data-name='Layer 1' width='9px' viewBox='0 0 9 9'>", 72},
            {"<svg>" + illustrator, 72},
            {inkscape + "'0.48.4 r9939' width='210mm' height='297mm'>", 90},
            {inkscape + "'0.91 r13725'>", 90},
            {inkscape + "'0.92.4'>", 96},
            {illustrator + inkscape + "'1.2'\n   width='9'>", 96},
            {illustrator + inkscape + "'1.2'\n\t width='9'>", 72},
            {"<svg width='100vw' height='100vh' viewBox='0 0 9 9'>", 96}};
        for (const auto& [head, perInch] : heads) {
            const QByteArray text = head + "<line x2='1'/></svg>";
            const auto lengthIn = [](const ReadResult& read) { return read.drawing.curves.at(0).spec.points[1].x; };
            COMPARE_NEAR(lengthIn(readDrawing(text, {})), 25.4 / perInch, 1e-14);
            QVERIFY2(readDrawing(text, {}).notes.join(u' ').contains(QString("%1 to the inch").arg(perInch)), head);
            COMPARE_NEAR(lengthIn(readDrawing(text, {}, {.pixelsPerInch = 25.4})), 1.0, 1e-14);
        }
        const ReadResult real =
            readDrawing(illustrator + "<svg width='9mm' viewBox='0 0 9 9'><line x2='1'/></svg>", {});
        COMPARE_NEAR(real.drawing.curves[0].spec.points[1].x, 1.0, 1e-14);
        QVERIFY(real.notes.isEmpty() && !real.pixelsPerInch);
    }

    void styleSheetsCascade_data()
    {
        QTest::addColumn<QByteArray>("css");
        QTest::addColumn<QString>("shown");
        const auto row = [](const char* css, const char* shown) { QTest::newRow(css) << QByteArray(css) << shown; };
        row("#outer line{X}", "d");
        row("#outer>line{X}", "bcd");
        row("svg > g g  .p{X}", "acd");
        row("#b + line, #outer ~ *{X}", "ab");
        row(".q{X} .p{display:inline}", "abcd");
        row(".p{display:inline} .q{X}", "acd");
        row("#b{display:inline} line{X}", "b");
        row("#b{display:inline} g g line{X ! important}", "ad");
        row("#d{display:inline} .r{DISPLAY:None!important}", "abc");
        row("line:not(.p):first-child, [data-k^='a,}'] {X}", "bd");
        row(".\\31 x{X}", "bcd");
        row("@charset \"utf-8\"; @import url(a;b); #a{X}", "bcd");
        row("@media print{#b{fill:red}#a{X}} @media screen{#c{X}} @font-face{X} #d{X}", "ab");
        row("@media (prefers-color-scheme:dark){line{X}} line:hover{X}", "abcd");
        row("/* #a{X} */ #b{content:'/*}';X}", "acd");
    }

    void styleSheetsCascade()
    {
        QFETCH(QByteArray, css);
        QFETCH(QString, shown);
        const ReadResult result =
            readBody("<style>" + css.replace("X", "display:none") +
                     "</style><style media='print'>line{display:none}</style>"
                     "<g id='outer'><line id='a' class='1x' x2='1'/><g><line id='b' class='q p' x2='1'/>"
                     "<line id='c' data-k='a,}b' x2='1'/></g></g><line id='d' class='r' x2='1'/>");
        QString names;
        for (const DrawnCurve& curve : result.drawing.curves)
            names += curve.appearance.name;
        QCOMPARE(names, shown);
    }

    void whatAStyleSheetDoesBeyondThatIsSaid()
    {
        const ReadResult result = readBody(
            "<style>g{color:#0f0} .a{clip-path:url(#c);stroke:currentColor} line:nth-of-type(2){display:none}</style>"
            "<g clip-path='none'><line class='a' x2='1'/></g>");
        QCOMPARE(result.drawing.curves.at(0).appearance.color, QColor(Qt::green));
        QCOMPARE(result.notes, (QStringList{"The style rule for 'line:nth-of-type(2)' was not applied.",
                                            "Skipped 1 clip or mask (what it hides is read too)."}));
    }

    void unpaintedShapesAreHiddenUnlessTheyAreAll()
    {
        for (const QByteArray paint :
             {"fill='none'", "fill='none' stroke='red' stroke-width='0'", "color='transparent' fill='currentColor'",
              "opacity='0' stroke='red'", "fill='transparent'", "fill='#ff000000'", "style='fill:rgba(0,0,0,0.0)'",
              "fill-opacity='0%' stroke='red' stroke-opacity='.0'"}) {
            const QByteArray frame = "<g " + paint + "><rect width='9' height='9'/></g>";
            const ReadResult both = readBody(frame + "<line x2='1' fill='none' stroke='rgb(0,0,0)'/>");
            QVERIFY2(!both.drawing.curves.at(0).appearance.visible && both.drawing.curves.at(1).appearance.visible,
                     paint);
            QVERIFY(both.notes.join(u' ').contains("hidden: 1"));
            QVERIFY(readBody(frame).drawing.curves.at(0).appearance.visible);
        }
    }

    void thousandsOfRulesForThousandsOfGroupsAreWithinTheLimit()
    {
        QByteArray css;
        QByteArray body;
        for (int i = 0; i < 8000; ++i) {
            css += QString("#g%1 line{stroke:red}").arg(i).toUtf8();
            body += QString("<g id='g%1'><line x2='1'/></g>").arg(i).toUtf8();
        }
        const ReadResult result = readBody("<style>@media (min-width:1px){}" + css + "</style>" + body);
        QCOMPARE(result.drawing.curves.at(7999).appearance.color, QColor(Qt::red));
        QVERIFY(result.notes.value(0).contains("min-width"));
    }

    void aSymbolTakesItsPercentagesFromEachUse()
    {
        const Drawing drawing =
            readBody("<symbol id='s'><line x2='50%'/></symbol><use href='#s' width='10'/><use href='#s' width='30'/>")
                .drawing;
        COMPARE_NEAR(drawing.curves.at(0).spec.points[1].x, 5.0, 1e-13);
        COMPARE_NEAR(drawing.curves.at(1).spec.points[1].x, 15.0, 1e-13);
    }

    void entitiesMayHoldMarkupOfAnyLength()
    {
        const ReadResult result = readDrawing("<!DOCTYPE svg [<!ENTITY ns 'http://www.w3.org/2000/svg'>\n<!ENTITY path "
                                              "\"<s:path xmlns:t='&ns;'\nd='M0 0" +
                                                  QByteArray("h1v1").repeated(2000) +
                                                  "'/>\"><!ENTITY two '<s:g>&path;&path;</s:g>'>]>\n<s:svg "
                                                  "xmlns:s='&ns;'>&two;\n<s:circle r='x'/></s:svg>",
                                              {});
        QCOMPARE(result.drawing.curves.size(), 2U);
        QCOMPARE(result.drawing.curves[1].spec.points.size(), 4001U);
        QVERIFY(result.notes.join(u' ').contains("<circle> at line 5"));
        QByteArray doubling = "<!DOCTYPE svg [<!ENTITY e0 '<g/>'>";
        for (int i = 1; i < 35; ++i)
            doubling += QString("<!ENTITY e%1 '&e%2;&e%2;'>").arg(i).arg(i - 1).toUtf8();
        VERIFY_ERROR("limit of 64 million", readDrawing(doubling + "]><svg>&e34;</svg>", {}));
        VERIFY_ERROR("cycle", readDrawing("<!DOCTYPE svg [<!ENTITY a '<g>&a;</g>'>]><svg>&a;</svg>", {}));
    }

    void namesColoursAndWhatWasSkippedComeAlong()
    {
        const ReadResult result =
            readBody("<g stroke='rgb(255, 0, 0)' style='stroke-width:2'><path id='p' d='M0 0h9M0 "
                     "5h9'><title>Rib</title></path></g>"
                     "<text>a</text><text>b</text><image href='http://localhost/a.png'/><use href='other.svg#a'/>");
        QCOMPARE(result.drawing.curves.size(), 2U);
        QCOMPARE(result.drawing.curves[1].appearance.name, "Rib");
        QCOMPARE(result.drawing.curves[1].appearance.color, QColor(Qt::red));
        COMPARE_NEAR(result.drawing.curves[1].appearance.width.value_or(0), 2.0, 1e-14);
        QCOMPARE(result.notes, QStringList("Skipped 1 <image>, 2 <text>, 1 <use> of something outside the file."));
    }

    void declaredEncodingsAndOwnEntitiesAreReadButNothingIsLoaded()
    {
        const QString text =
            "<?xml version='1.0' encoding='ISO-8859-2'?><!DOCTYPE svg [<!ENTITY far '9'><!ENTITY secret SYSTEM "
            "'" BATTEN_SOURCE_DIR "/CMakeLists.txt'>]><svg><line x2='&far;'><title>Łuk&secret;</title></line></svg>";
        const ReadResult result = readDrawing(QStringEncoder("ISO-8859-2")(text), {});
        QCOMPARE(result.drawing.curves[0].appearance.name, "Łuk");
    }

    void anExportComesBackInPlace()
    {
        for (const Unit unit : {Unit::Millimetre, Unit::Inch, Unit::Metre, Unit::Pixel}) {
            for (const bool closed : {false, true}) {
                const CurveSpec spec{Random(1).walk(8), {.closed = closed}, {}, {{3, {}}}};
                const QByteArray svg = bytesOf({unit, {{{}, spec}}}, ".svg", {.showsPoints = true, .showsComb = true});
                const Drawing back = convertedTo(readDrawing(svg, {}).drawing, unit);
                QCOMPARE(back.curves.size(), 1U);
                QCOMPARE(back.curves[0].spec.settings.closed, closed);
                COMPARE_NEAR(shapeGap(Curve(back.curves[0].spec), Curve(spec)), 0.0, 1e-10);
            }
        }
    }

    void damageAndExcessAreRefusedWithTheirPlace()
    {
        QVERIFY(readBody("\n<path d='M0 0h1L1 ,x'/>")
                    .notes.value(0)
                    .startsWith("The <path> at line 2 was drawn up to its error"));
        VERIFY_ERROR("<path> at line 2: expected a number at character 9", readBody("\n<path d='M0 0L1 ,x'/>"));
        VERIFY_ERROR("line 1", readBody("<g>"));
        VERIFY_ERROR("not a length", readBody("<circle r='3 furlongs'/>"));
        VERIFY_ERROR("no visible shape", readBody("<text>a</text>"));
        VERIFY_ERROR("cycle", readBody("<g id='a'><use href='#a'/></g>"));
        VERIFY_ERROR("limit of 256", readBody(QByteArray("<g>").repeated(300)));
        QByteArray doubling = "<defs><line id='n0' x2='1'/>";
        for (int i = 1; i < 60; ++i)
            doubling += QString("<g id='n%1'><use href='#n%2'/><use href='#n%2'/></g>").arg(i).arg(i - 1).toUtf8();
        VERIFY_ERROR("limit of 5 million", readBody(doubling + "</defs><use href='#n59'/>"));
    }
};

BATTEN_TEST(SvgReaderTest)

} // namespace batten::test

#include "svg_reader_test.moc"
