#include "formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QJsonDocument>
#include <QStringEncoder>
#include <QTemporaryDir>

namespace batten::test {

class ProjectTest : public QObject {
    Q_OBJECT

    static QByteArray sample(int version)
    {
        return contentsOf(QString(BATTEN_SOURCE_DIR "/tests/data/version-%1.batten").arg(version));
    }
    static ReadResult reopened(const QByteArray& bytes) { return readDrawing(bytes, "a.batten"); }

private slots:
    void version2OpensWithItsRelations()
    {
        const QByteArray saved = contentsOf(BATTEN_SOURCE_DIR "/tests/data/version-2-relations.batten");
        const Drawing drawing = reopened(saved).drawing;
        QCOMPARE(reopened(saved).notes, QStringList());
        QVERIFY(drawing.curves[0].relations == (Relations{Symmetry{{}, 1}}));
        QVERIFY(drawing.curves[1].relations == (Relations{.offset = LiveOffset{CurveId{1}, 2, true, 0.01}}));
        QVERIFY(drawing.curves[3].relations ==
                (Relations{.ends = {EndMatch{{CurveId{1}, {}, 1, 0.5, true}, Continuity::Tangent, 1.5},
                                    EndMatch{{CurveId{3}, Side::Start}, Continuity::Curvature}}}));
        QCOMPARE(bytesOf(drawing), saved);
    }

    void version1OpensWhole()
    {
        const Drawing expected{Unit::Inch,
                               {{{"Rib \"A\" 翼", QColor(0xd9622b), 0.25, false, true},
                                 {{{0, 0}, {1.5, 2}, {4, 1e-7}, {6, 3}},
                                  {.parametrization = Parametrization::Foley,
                                   .start = {EndCondition::derivative(1, {1, 0.1})},
                                   .end = {EndCondition::angle(-30)}},
                                  {},
                                  {{1, {Joint::Kind::Tangent, Vec2{-0.5, 0}, Vec2{1, 0}}},
                                   {2, {Joint::Kind::Corner, {}, Vec2{0.1, 0.1 + 0.2}}}}},
                                 CurveId{1}},
                                {{"Cam", QColor(0x2a78d6)},
                                 {{{0, 0}, {2, 0}, {1, 2}},
                                  {.parametrization = Parametrization::Given,
                                   .closed = true,
                                   .degree = 5,
                                   .sigma = 0.5,
                                   .ridge = 0.01,
                                   .closingStep = 1.5},
                                  {10, 11, 13}},
                                 CurveId{2}}},
                               Backdrop{"P1 2 1 0 1\n", {-1, 2}, {0.5, 0.25}, 0.4, true}};
        QCOMPARE(reopened(sample(1)).drawing, expected);
        QCOMPARE(reopened(sample(1)).notes, QStringList());
        QCOMPARE(reopened(bytesOf(expected)).drawing, expected);
    }

    void aPathOfVersion1KeepsItsShapeAndGetsItsHandlesBack()
    {
        const QByteArray old =
            R"({"format": "batten", "version": 1, "curves": [{"start": ["d1=0,6"], "end": ["d1=3,0"], "points": [
            [0, 0], {"at": [4, 0], "kind": "corner", "before": [0, 2], "after": [1, -1]}, [13, 0]]}]})";
        const CurveSpec spec = reopened(old).drawing.curves.at(0).spec;
        QVERIFY(spec.settings.start.at(0) == EndCondition::handle({0, 4}));
        QVERIFY(spec.settings.end.at(0) == EndCondition::handle({-3, 0}));
        const CurveSpec asWritten =
            reopened(QByteArray(old).replace("\"version\": 1", "\"version\": 2")).drawing.curves.at(0).spec;
        QCOMPARE(gapBetween(Curve(spec).spline(), Curve(asWritten).spline()), 0.0);
    }

    void version2OpensWhole()
    {
        const Drawing expected{
            .curves = {{{.name = "Plate", .color = {}, .layer = LayerId{4}},
                        {.points = {{0, 0}, {60, 0}, {60, 30}, {0, 30}},
                         .settings = {.start = {EndCondition::handle({5, -2})}},
                         .joints = {{1, {}}},
                         .bulges = {{1, 0}, {2, 0.25}}},
                        CurveId{7}},
                       {{.name = "Hole", .color = QColor(0x0000ff), .layer = LayerId{4}, .colorIndex = 170},
                        {.points = {{13, 10}, {7, 10}}, .settings = {.closed = true}, .bulges = {{0, 1}, {1, 1}}},
                        CurveId{2}}},
            .layers = Layers({{LayerId{4}, "Cut", QColor(0xff0000), true, false, false, 10, 0.15},
                              {LayerId{1}, "Guides", QColor(0x808080), false, true, true}}),
            .page = Box{{0, 0}, {210, 297}},
            .lastKerf = 0.2};
        QCOMPARE(reopened(sample(2)).drawing, expected);
        QCOMPARE(reopened(sample(2)).notes, QStringList());
        QCOMPARE(bytesOf(expected), sample(2));
    }

    void damageToSpansAndLayersIsNamed()
    {
        VERIFY_ERROR("Curve 1, point 3", reopened(sample(2).replace(", \"bulge\": 0.25", "")));
        VERIFY_ERROR("limit of 1e6", reopened(sample(2).replace("0.25", "1e9")));
        VERIFY_ERROR("free, line, arc", reopened(sample(2).replace("\"line\"", "\"straight\"")));
        VERIFY_ERROR("Curve 2: Another", reopened(sample(2).replace("\"id\": 2", "\"id\": 7")));
        VERIFY_ERROR("Curve 1: Its \"layer\"", reopened(sample(2).replace("\"id\": 4", "\"id\": 5")));
        VERIFY_ERROR("Layer 1: \"kerf\"", reopened(sample(2).replace("0.15", "-1")));
        VERIFY_ERROR("Layer 2", reopened(sample(2).replace("Guides", "CUT")));
        VERIFY_ERROR("\"page\"", reopened(sample(2).replace("210, ", "")));
    }

    void everyDoubleAndEveryNameComesBack()
    {
        Random random(1);
        Drawing drawing{.curves = {{{.name = QString("</svg>&'\\ \n\t") + QChar(1) + "😀 %1"}, {}, CurveId{7}},
                                   {{.name = ""}, {}, CurveId{3}}}};
        for (int i = 0; i < 2000; ++i)
            drawing.curves[0].spec.points.push_back(random.vector(1) * std::pow(10.0, random.between(-30, 30)));
        QCOMPARE(reopened(bytesOf(drawing)).drawing, drawing);
    }

    void ordinaryResavingChangesNothing()
    {
        const QString text = QString::fromUtf8(sample(1));
        for (const QByteArray& bytes :
             {QByteArray("\xef\xbb\xbf" + sample(1).replace("\n", "\r\n")),
              QByteArray(QStringEncoder("UTF-16LE")(QChar(0xfeff) + text)), QJsonDocument::fromJson(sample(1)).toJson(),
              QByteArray("```json\n" + sample(1) + "```\n"),
              sample(1)
                  .replace("\"method\": \"cubic\"", "\"Method\": \" CUBIC\"")
                  .replace("\"version\": 1", "\"version\": 1.0"),
              sample(1).replace("[6, 3]", "[\"6\", 0.3E1]")})
            QCOMPARE(reopened(bytes).drawing, reopened(sample(1)).drawing);
    }

    void damageIsNamedWithItsPlace()
    {
        VERIFY_ERROR("ends too soon", reopened(sample(1).left(400)));
        VERIFY_ERROR("line 21", reopened(sample(1).replace("[6, 3]", "[6 3]")));
        VERIFY_ERROR("Curve 1, point 4", reopened(sample(1).replace("[6, 3]", "[6, null]")));
        VERIFY_ERROR("Curve 2, point 2", reopened(sample(1).replace("[2, 0, 11]", "[2, 0]")));
        VERIFY_ERROR("chordal", reopened(sample(1).replace("foley", "fooley")));
        VERIFY_ERROR("\"closed\"", reopened(sample(1).replace("\"closed\": true", "\"closed\": 7")));
        VERIFY_ERROR("newer", reopened(sample(1).replace("\"version\": 1", "\"version\": 3")));
        VERIFY_ERROR("not a Batten project", reopened(R"({"points": [[1, 2], [3, 4]]})"));
        VERIFY_ERROR("limit", reopened(QByteArray(300, '[')));
        QVERIFY(reopened(sample(1).replace("\"locked\"", "\"lokced\"")).notes.join(u' ').contains("lokced"));
    }

    void aFailedWriteLeavesTheOldFileWhole()
    {
        const QTemporaryDir folder;
        const QString path = written(folder.filePath("a.batten"), sample(1));
        VERIFY_ERROR("a.batten", writeAtomically(path, [](QIODevice& device) {
                         device.write("half");
                         fail("No room");
                     }));
        QCOMPARE(contentsOf(path), sample(1));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList("a.batten"));
        VERIFY_ERROR("nowhere", writeFile(folder.filePath("nowhere/a.batten"), projectFormat(), {}));
    }
};

BATTEN_TEST(ProjectTest)

} // namespace batten::test

#include "project_test.moc"
