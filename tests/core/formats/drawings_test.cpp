#include "formats/dxf/dxf_colors.h"
#include "formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/shapes.h"

#include <batten/measures.h>
#include <batten/shapes.h>

namespace batten::test {

class DrawingsTest : public QObject {
    Q_OBJECT

    static Drawing through(const Drawing& drawing, const QStringList& extensions, const WriteOptions& options = {})
    {
        Drawing result = drawing;
        for (const QString& extension : extensions)
            result = readDrawing(bytesOf(result, extension, options), {}).drawing;
        return result;
    }

    static QStringList entitiesOf(const CurveSpec& spec)
    {
        const QString dxf = QString::fromLatin1(bytesOf({.curves = {{{}, spec}}}, ".dxf"))
                                .section("ENTITIES", 1)
                                .section("ENDSEC", 0, 0);
        QStringList types;
        for (const QRegularExpressionMatch& match : QRegularExpression("\n  0\r\n(\\w+)").globalMatch(dxf))
            types.append(match.captured(1));
        return types;
    }

    static QStringList layerNames(const Drawing& drawing)
    {
        QStringList names;
        for (const Layer& layer : drawing.layers.all())
            names.append(layer.name);
        return names;
    }

    static Drawing svg(const QByteArray& body)
    {
        return readDrawing("<svg xmlns='http://www.w3.org/2000/svg' "
                           "xmlns:inkscape='http://www.inkscape.org/namespaces/inkscape' "
                           "width='100mm' height='80mm' viewBox='0 0 100 80'>" +
                               body + "</svg>",
                           {})
            .drawing;
    }

    /// One line on each layer.
    static Drawing onLayers(const std::vector<Layer>& layers)
    {
        Drawing drawing;
        for (const Layer& layer : layers)
            drawing.curves.push_back({{.name = "Line", .color = {}, .layer = drawing.layers.add(layer)},
                                      {{{0, 0}, {9, static_cast<double>(drawing.curves.size())}}}});
        return drawing;
    }

private slots:
    void eachShapeIsWrittenAsWhatItIs()
    {
        QCOMPARE(entitiesOf(curveOfShape(Circle{{1, 2}, 3})), QStringList("CIRCLE"));
        QCOMPARE(entitiesOf(curveOfShape(Rectangle{{0, 0}, {6, 4}, 1})), QStringList("LWPOLYLINE"));
        QCOMPARE(entitiesOf({ellipse(5, 3, 2), {.method = Method::Linear}}), QStringList("LWPOLYLINE"));
        QCOMPARE(entitiesOf({.points = {{0, 0}, {4, 1}}, .bulges = {{0, -2}}}), QStringList("ARC"));
        QCOMPARE(entitiesOf({{{0, 0}, {4, 1}}}), QStringList("LINE"));
        QCOMPARE(entitiesOf(plateWithFairEdge()), (QStringList{"SPLINE", "LWPOLYLINE"}));
        QVERIFY(bytesOf({.curves = {{{}, curveOfShape(Circle{{1, 2}, 3})}}}, ".svg").contains("<circle"));
    }

    void linesAndArcsComeBackExactly()
    {
        Random random(1);
        std::vector<CurveSpec> specs{curveOfShape(Circle{{700.1, -3.3}, 0.7}),
                                     curveOfShape(Rectangle::slot({0.1, 0.2}, {9.3, 4.7}, 3.3)),
                                     {.points = {{0, 0}, {4, 1}}, .bulges = {{0, -7}}},
                                     {.points = {{0, 0}, {40, 1}}, .bulges = {{0, 1e-7}}}};
        for (int round = 0; round < 20; ++round) {
            CurveSpec& spec = specs.emplace_back(CurveSpec{random.walk(6), {.closed = random.flip()}});
            for (std::size_t span = 0; span < 6; ++span)
                spec.bulges[span] = random.flip() ? 0 : random.between(-3, 3);
        }
        for (const CurveSpec& spec : specs) {
            const CurveSpec back = through({.curves = {{{}, spec}}}, {".dxf", ".svg", ".batten"}).curves.at(0).spec;
            QCOMPARE(kindsOf(back), kindsOf(spec));
            COMPARE_NEAR(back.points[0], spec.points[0], 1e-12);
            COMPARE_NEAR(shapeGap(back, spec), 0.0, 1e-9);
        }
        const CurveSpec plate = through({.curves = {{{}, plateWithFairEdge()}}}, {".svg"}).curves.at(0).spec;
        QCOMPARE(kindsOf(plate), kindsOf(plateWithFairEdge()));
        COMPARE_NEAR(shapeGap(plate, plateWithFairEdge()), 0.0, 1e-12);
    }

    void polylinesFollowArcsWithinTheirTolerance()
    {
        const CurveSpec back = through({.curves = {{{}, plateWithFairEdge()}}}, {".dxf"},
                                       {.tolerance = 0.02, .dxfEntities = DxfEntities::Polylines})
                                   .curves.at(0)
                                   .spec;
        QVERIFY(back.settings.closed && !hasArcs(back));
        COMPARE_NEAR(shapeGap(back, plateWithFairEdge()), 0.012, 0.008);
    }

    void anArcIsOneIfItIsRoundWhereItEndsUp()
    {
        QCOMPARE(kindsOf(svg("<ellipse rx='4' ry='8' transform='rotate(20) scale(2,1)'/>").curves[0].spec), "aa");
        QCOMPARE(kindsOf(svg("<circle r='4' transform='matrix(.26458333 0 0 .26458334 5 5)'/>").curves[0].spec), "aa");
        const Drawing oval = svg("<circle r='4' transform='scale(2,1)'/>");
        QCOMPARE(kindsOf(oval.curves[0].spec), QString(12, u'f'));
        COMPARE_NEAR(std::abs(areaOf(Curve(oval.curves[0].spec).spline())), 32 * std::numbers::pi, 1e-4);
        const Drawing nearlyWhole = svg("<path d='M10 10A5 5 0 1 0 10.0001 10'/>");
        COMPARE_NEAR(lengthOf(Curve(nearlyWhole.curves[0].spec).spline()), 10 * std::numbers::pi - 1e-4, 1e-9);
    }

    void indexedColoursAreAutoCads()
    {
        for (const auto& [index, rgb] : {std::pair<int, QRgb>{1, 0xff0000},
                                         {7, 0},
                                         {21, 0xff9f7f},
                                         {30, 0xff7f00},
                                         {44, 0x7f5f00},
                                         {141, 0x7fdfff},
                                         {242, 0xa50029},
                                         {255, 0xffffff}})
            QCOMPARE(colorOfIndex(index), QColor(rgb));
    }

    void layersSurviveEitherFormat()
    {
        std::vector<Layer> layers{{.name = "Außen & 翼 <1>/2", .color = QColor(0x123456), .locked = true}};
        for (int index = 1; index <= 255; ++index)
            layers.push_back({.name = QString("Colour %1").arg(index),
                              .color = colorOfIndex(index),
                              .colorIndex = indexWorthKeeping(colorOfIndex(index), index)});
        Drawing drawing = onLayers(layers);
        drawing.curves[1].appearance.color = QColor(0xabcdef);
        drawing.curves[2].appearance.color = colorOfIndex(170);
        drawing.curves[2].appearance.colorIndex = 170;
        drawing.layers.add({.name = "Empty and off", .visible = false});
        for (const QStringList& route : {QStringList{".dxf"}, {".svg"}, {".svg", ".batten", ".dxf", ".svg"}}) {
            const Drawing back = through(drawing, route);
            QVERIFY(back.layers == drawing.layers);
            for (std::size_t i = 0; i < drawing.curves.size(); ++i) {
                Appearance appearance = back.curves.at(i).appearance;
                appearance.width.reset();
                QVERIFY2(appearance == drawing.curves[i].appearance, qPrintable(route.join(u' ') + QString::number(i)));
            }
        }
        QCOMPARE(layerNames(through(drawing, {".dxf"}, {.dxfEntities = DxfEntities::Polylines})), layerNames(drawing));
    }

    void constructionAndHiddenLayersAreLeftOutWithANote()
    {
        const Drawing drawing =
            onLayers({{.name = "Cut"}, {.name = "Guides", .construction = true}, {.name = "Old", .visible = false}});
        for (const char* extension : {".dxf", ".svg", ".csv", ".py"}) {
            QBuffer buffer;
            buffer.open(QIODevice::WriteOnly);
            QCOMPARE(formatToWrite(extension).write(drawing, {}, buffer).size(), 2);
            QVERIFY(!buffer.data().contains("Guides"));
        }
        QCOMPARE(through(drawing, {".dxf"}).curves.size(), 1U);
        VERIFY_ERROR("construction", bytesOf(onLayers({{.name = "Guides", .construction = true}}), ".svg"));
    }

    void longNamesKeepTheirEnds()
    {
        Drawing drawing;
        for (const char* end : {"left 1", "left 2", "left 2"})
            drawing.curves.push_back(
                {{.name = QString("A name that goes on for far longer than DXF likes, ") + end}, {{{0, 0}, {1, 1}}}});
        for (const bool old : {false, true}) {
            const QStringList names = layerNames(
                through(drawing, {".dxf"}, {.dxfEntities = old ? DxfEntities::Polylines : DxfEntities::Exact}));
            QCOMPARE(names.size(), 3);
            QVERIFY(names[0].endsWith(old ? "LEFT_1" : "left 1") && names[1].endsWith(old ? "LEFT_2" : "left 2"));
            QVERIFY(names[2].size() <= 31 && names[2].startsWith(u'A'));
        }
    }

    void inkscapesLayersComeInWithTheirColoursAndStates()
    {
        const Drawing drawing =
            svg("<g inkscape:groupmode='layer' inkscape:label='Old' style='display:none'><path d='M0 0H5' "
                "stroke='blue'/></g>"
                "<g inkscape:groupmode='layer' inkscape:label='Cut' id='a'><path d='M0 0H7' stroke='red'/>"
                "<g inkscape:groupmode='layer' inkscape:label='cut'><path d='M0 0H9' stroke='lime'/></g></g><use "
                "href='#a' y='9'/>");
        QCOMPARE(layerNames(drawing), (QStringList{"Old", "Cut", "cut 2"}));
        QCOMPARE(drawing.curves.size(), 5U);
        QCOMPARE(drawing.layers.all()[1].color, QColor(Qt::red));
        QVERIFY(!drawing.curves[0].appearance.color && drawing.curves[2].appearance.layer == LayerId{});
        QVERIFY(!drawing.layers.lookOf(drawing.curves.back().appearance).visible);
    }

    void anSvgCanGoBackOnItsPage()
    {
        const Drawing drawing =
            convertedTo(through(svg("<circle cx='20' cy='30' r='9'/>"), {".batten"}), Unit::Centimetre);
        const QByteArray written = bytesOf(drawing, ".svg", {.keepsPage = true});
        const Drawing back = readDrawing(QByteArray(written).replace("data-batten-", "data-other-"), {}).drawing;
        COMPARE_NEAR(back.page.value_or(Box{}).extent(), (Vec2{100, 80}), 1e-12);
        COMPARE_NEAR(boundsOf(Curve(back.curves[0].spec).spline()).center(), (Vec2{20, 50}), 1e-12);
        QVERIFY(readDrawing(written, {}).drawing.page);
        QVERIFY(!through(drawing, {".svg"}).page);
    }

    void whiteAndANumberThatIsNotTheNearestSurvive()
    {
        Drawing drawing = onLayers({{.name = "Engrave", .color = Qt::white, .colorIndex = 5}, {.name = "Cut"}});
        drawing.curves[1].appearance.color = Qt::white;
        const Drawing back = through(drawing, {".dxf", ".svg", ".batten", ".dxf"});
        QCOMPARE(back.layers.find("Engrave")->color, QColor(Qt::white));
        QCOMPARE(back.layers.find("Engrave")->colorIndex, 5);
        QCOMPARE(back.curves[1].appearance.color, QColor(Qt::white));
    }

    void aCurveUnderAllLayersStaysThere()
    {
        const Drawing drawing =
            svg("<path id='Under' d='M0 0H9'/><g inkscape:groupmode='layer'><path d='M0 5H9'/></g>");
        QCOMPARE(through(drawing, {".svg"}).curves[0].appearance.name, "Under");
    }

    void idsTooLargeToCountOnFromAreGivenAnew()
    {
        const CurveSpec line{{{0, 0}, {1, 1}}};
        const Drawing back = through({.curves = {{{}, line, CurveId{1'000'000'000}}, {{}, line}}}, {".batten"});
        QVERIFY(lastingIds(back) == (std::vector{CurveId{1}, CurveId{2}}));
    }
};

BATTEN_TEST(DrawingsTest)

} // namespace batten::test

#include "drawings_test.moc"
