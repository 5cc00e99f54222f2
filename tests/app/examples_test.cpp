#include "formats/files.h"
#include "tests/app/run_cli.h"
#include "tests/support/regions.h"
#include <QTemporaryDir>

namespace batten::test {

class ExamplesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// The commands in docs/cli.md.
    static QStringList examples()
    {
        const QString page = QString::fromUtf8(contentsOf(BATTEN_SOURCE_DIR "/docs/cli.md"));
        QStringList lines;
        for (const QRegularExpressionMatch& block : QRegularExpression("```sh\n([^`]*)").globalMatch(page))
            lines += block.captured(1).split(u'\n', Qt::SkipEmptyParts);
        return lines;
    }

    /// Runs the example that has `words` in a shell, and returns the numbers that it prints, row by row.
    QList<QList<double>> run(const QString& words) const
    {
        QProcess shell;
        shell.setWorkingDirectory(m_folder.path());
        shell.start("sh", {"-c", "PATH=\"$0:$PATH\"; " + examples().filter(words).value(0, "false"), BATTEN_BIN_DIR});
        shell.waitForFinished(120'000);
        QList<QList<double>> rows;
        for (const QByteArray& row : shell.readAllStandardOutput().trimmed().split('\n').mid(1)) {
            rows.emplace_back();
            for (const QByteArray& cell : row.split(','))
                rows.back().append(cell.toDouble());
        }
        return rows;
    }

    void write(const QString& name, const std::vector<CurveSpec>& specs) const
    {
        Drawing drawing;
        const LayerId layer = drawing.layers.add({.name = "Cut"});
        for (const CurveSpec& spec : specs)
            drawing.curves.push_back({{.name = "Curve", .color = {}, .layer = layer}, spec});
        drawing.page = Box{{0, 0}, {100, 100}};
        writeFile(m_folder.filePath(name), formatToWrite(name), drawing, {.keepsPage = true});
    }

    std::vector<DrawnCurve> read(const QString& name) const { return readFile(m_folder.filePath(name)).drawing.curves; }

private slots:
    void eachHasItsTestHere() { QCOMPARE(examples().size(), 6); }

    void theRibIsGrownOnAllSides()
    {
        QVERIFY(QFile::copy(BATTEN_SOURCE_DIR "/docs/samples/naca-2412.dat", m_folder.filePath("naca-2412.dat")));
        run("rib.dxf");
        const std::vector<DrawnCurve> rib = read("rib.dxf");
        QVERIFY(rib.size() == 1 && rib[0].spec.settings.closed && !hasFreeSpans(rib[0].spec));
        QVERIFY(rib[0].spec.points.size() < 30 && cornerCount(rib[0].spec) == 0);
        const Curve cut(rib[0].spec);
        COMPARE_NEAR(boundsOf(cut.spline()).max.x, 200.1, 1e-9);
        const std::vector<Vec2> points = read("naca-2412.dat").at(0).spec.points;
        for (const Vec2 point : points)
            COMPARE_NEAR(largestDistance(cut.spline(), std::array{point * 200}), 0.1, 0.011);
    }

    void thePlateIsJoinedHoledAndRounded()
    {
        write("plate.dxf", {line({0, 0}, {30, 0}), line({30.04, 0}, {60, 0}), line({60, 40}, {60, 0}),
                            line({60, 40}, {0, 40}), line({0, 0}, {0, 40})});
        write("holes.svg", {disc(20, 20, 5), box(40, 10, 50, 30)});
        run("plate.batten");
        std::vector<double> areas;
        for (const DrawnCurve& curve : read("plate.batten"))
            areas.push_back(std::abs(areaOf(Curve(curve.spec).spline())));
        QCOMPARE(areas.size(), 3U);
        COMPARE_NEAR(areas[0], 2384 + 4 * std::numbers::pi, 1e-9);
        COMPARE_NEAR(areas[1], 25 * std::numbers::pi, 1e-9);
        COMPARE_NEAR(areas[2], 184 + 4 * std::numbers::pi, 1e-9);
    }

    void theSamplesStartLevelAndEndAtTheLastPoint()
    {
        written(m_folder.filePath("points.csv"), "x,y\n0,0\n3,4\n15,9\n");
        const QList<QList<double>> rows = run("points.csv");
        QCOMPARE(rows.size(), 50);
        QCOMPARE(rows.back(), (QList<double>{18, 15, 9}));
        QVERIFY(rows[1][2] < 0.2 * rows[1][1]);
    }

    void theTrackHasFewPointsAndStaysNear()
    {
        std::vector<Vec2> points = ellipse(120, 80, 50);
        Random random(1);
        QString table;
        for (Vec2& point : points) {
            point += random.vector(0.05);
            table += QString("%1,%2\n").arg(point.x).arg(point.y);
        }
        written(m_folder.filePath("track.csv"), table.toUtf8());
        run("track.batten");
        const CurveSpec track = read("track.batten").at(0).spec;
        QVERIFY(track.settings.closed && track.points.size() <= 10);
        COMPARE_NEAR(largestDistance(Curve(track).spline(), points), 0.0, 0.35);
    }

    void thePipedGraphNeverOvershoots()
    {
        const QList<QList<double>> rows = run("printf");
        QCOMPARE(rows.size(), 200);
        COMPARE_NEAR(std::ranges::max(rows, {}, [](const QList<double>& row) { return row[2]; })[2], 1.9995, 0.0005);
    }

    void theStudyHasTheErrorsOfTheTextbook()
    {
        const QList<QList<double>> rows = run("study");
        QCOMPARE(rows.size(), 5);
        COMPARE_NEAR(rows[0][5], 0.42171, 1e-5);
        COMPARE_NEAR(rows[4][5], 1.6090e-5, 1e-9);
    }
};

BATTEN_TEST(ExamplesTest)

} // namespace batten::test

#include "examples_test.moc"
