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

    static QByteArray sample() { return contentsOf(BATTEN_SOURCE_DIR "/tests/data/version-1.batten"); }
    static ReadResult reopened(const QByteArray& bytes) { return readDrawing(bytes, "a.batten"); }

private slots:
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
                                   {2, {Joint::Kind::Corner, {}, Vec2{0.1, 0.1 + 0.2}}}}}},
                                {{"Cam", QColor(0x2a78d6)},
                                 {{{0, 0}, {2, 0}, {1, 2}},
                                  {.parametrization = Parametrization::Given,
                                   .closed = true,
                                   .degree = 5,
                                   .sigma = 0.5,
                                   .ridge = 0.01,
                                   .closingStep = 1.5},
                                  {10, 11, 13}}}},
                               Backdrop{"P1 2 1 0 1\n", {-1, 2}, {0.5, 0.25}, 0.4, true}};
        QCOMPARE(reopened(sample()).drawing, expected);
        QCOMPARE(reopened(sample()).notes, QStringList());
        QCOMPARE(bytesOf(expected), sample());
    }

    void everyDoubleAndEveryNameComesBack()
    {
        Random random(1);
        Drawing drawing{.curves = {{{.name = QString("</svg>&'\\ \n\t") + QChar(1) + "😀 %1"}, {}}, {{.name = ""}, {}}}};
        for (int i = 0; i < 2000; ++i)
            drawing.curves[0].spec.points.push_back(random.vector(1) * std::pow(10.0, random.between(-30, 30)));
        QCOMPARE(reopened(bytesOf(drawing)).drawing, drawing);
    }

    void ordinaryResavingChangesNothing()
    {
        const QString text = QString::fromUtf8(sample());
        for (const QByteArray& bytes :
             {QByteArray("\xef\xbb\xbf" + sample().replace("\n", "\r\n")),
              QByteArray(QStringEncoder("UTF-16LE")(QChar(0xfeff) + text)), QJsonDocument::fromJson(sample()).toJson(),
              QByteArray("```json\n" + sample() + "```\n"),
              sample()
                  .replace("\"method\": \"cubic\"", "\"Method\": \" CUBIC\"")
                  .replace("\"version\": 1", "\"version\": 1.0"),
              sample().replace("[6, 3]", "[\"6\", 0.3E1]")})
            QCOMPARE(bytesOf(reopened(bytes).drawing), sample());
    }

    void damageIsNamedWithItsPlace()
    {
        VERIFY_ERROR("ends too soon", reopened(sample().left(400)));
        VERIFY_ERROR("line 21", reopened(sample().replace("[6, 3]", "[6 3]")));
        VERIFY_ERROR("Curve 1, point 4", reopened(sample().replace("[6, 3]", "[6, null]")));
        VERIFY_ERROR("Curve 2, point 2", reopened(sample().replace("[2, 0, 11]", "[2, 0]")));
        VERIFY_ERROR("chordal", reopened(sample().replace("foley", "fooley")));
        VERIFY_ERROR("\"closed\"", reopened(sample().replace("\"closed\": true", "\"closed\": 7")));
        VERIFY_ERROR("newer", reopened(sample().replace("\"version\": 1", "\"version\": 2")));
        VERIFY_ERROR("not a Batten project", reopened(R"({"points": [[1, 2], [3, 4]]})"));
        VERIFY_ERROR("limit", reopened(QByteArray(300, '[')));
        QVERIFY(reopened(sample().replace("\"locked\"", "\"lokced\"")).notes.join(u' ').contains("lokced"));
    }

    void aFailedWriteLeavesTheOldFileWhole()
    {
        const QTemporaryDir folder;
        const QString path = written(folder.filePath("a.batten"), sample());
        VERIFY_ERROR("a.batten", writeAtomically(path, [](QIODevice& device) {
                         device.write("half");
                         fail("No room");
                     }));
        QCOMPARE(contentsOf(path), sample());
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList("a.batten"));
        VERIFY_ERROR("nowhere", writeFile(folder.filePath("nowhere/a.batten"), projectFormat(), {}));
    }
};

BATTEN_TEST(ProjectTest)

} // namespace batten::test

#include "project_test.moc"
