#include "tests/app/run_cli.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QTemporaryDir>

#include <numbers>

namespace batten::test {

class CliTest : public QObject {
    Q_OBJECT

    static constexpr const char* arch = "0 0\n1 2\n3 0\n";

private slots:
    void aFormulaMayStartWithAMinus()
    {
        const CliResult result =
            runCli({"study", "-x^2", "--from", "-1", "--to", "1", "--counts", "3", "--method", "linear", "--json"});
        QCOMPARE(result.json().value("rows")[0].toObject().value("max").toDouble(), 0.25);
    }

    void aFunctionIsSampledAtGivenXAndMeasured()
    {
        const QTemporaryDir folder;
        const QByteArray table = "2 3\n0 -2\n2 1\n";
        const QStringList words{"sample", "-", "--param", "x", "--average", "--at"};
        QCOMPARE(runCli(words + QStringList{"0.5,0:2:2"}, table).output, "t,x,y\n0.5,0.5,-1\n0,0,-2\n2,2,2\n");
        const CliResult beyond = runCli(words + QStringList{written(folder.filePath("x.txt"), "x\n3\n1\n")}, table);
        QVERIFY(beyond.output.startsWith("t,x,y\n3,3,") && beyond.errors.contains("extended for 1"));
        COMPARE_NEAR(beyond.output.split('\n').at(1).mid(4).toDouble(), 4.0, 1e-14);
        QCOMPARE(runCli(words + QStringList{"missing.txt"}, table).status, 2);
        QVERIFY(runCli({"info", "-", "--param", "x"}, table).errors.contains("--sort"));
        QCOMPARE(runCli({"info", "-", "--param", "x", "--average", "--json"}, table).firstCurve()["zeros"].toArray(),
                 QJsonArray{1});
        for (const char* name : {"a.png", "a.pdf"})
            QCOMPARE(runCli({"export", "-", "--units", "none", "-o", folder.filePath(name)}, arch).status, 0);
    }

    void aHalfIsMirrored()
    {
        const QStringList words{"points", "-", "--mirror", "1,0,1,5"};
        QCOMPARE(runCli(words, "1 0\n4 2\n1 6\n").output, "x,y\n1,0\n4,2\n1,6\n-2,2\n");
        QVERIFY(runCli(words, "2 0\n4 2\n").errors.contains("Neither end is on the mirror line"));
        for (const char* line : {"1,0,1", "1,0,1,0", "1,0,1,up"})
            QCOMPARE(runCli({"points", "-", "--mirror", line}, arch).status, 2);
    }

    void whatARelationOverridesOrLosesIsNoted()
    {
        const QTemporaryDir folder;
        const QString sample = BATTEN_SOURCE_DIR "/tests/data/version-2-relations.batten";
        QVERIFY(runCli({"export", sample, "--fillet", "1", "-o", folder.filePath("a.batten")})
                    .errors.contains("Seam: Released"));
        QVERIFY(runCli({"info", sample, "--resample", "9"}).errors.contains("Seam: It is a live offset"));
        QVERIFY(runCli({"info", sample, "--curve", "1", "--mirror", "100,0,100,1"}).errors.contains("does not cross"));
        QVERIFY(runCli({"info", "-", "--mirror", "0,0,0,1", "--start", "d1=1,1"}, arch)
                    .errors.contains("condition is dropped"));
    }

    void aKerfNamesTheLooseEndsOfAnOpenChain()
    {
        const QString notes =
            runCli(
                {"info", "-", "--kerf", "0.2"},
                "<svg xmlns='http://www.w3.org/2000/svg' width='99mm' height='99mm' viewBox='0 0 99 99'>"
                "<circle cx='80' cy='80' r='5'/><path d='M1 99H10'/><path d='M10 99H20'/><path d='M20 99H30'/></svg>")
                .errors;
        QVERIFY2(notes.contains("open at (1, 0)") && notes.contains("open at (30, 0)") && notes.count("open at") == 2,
                 qPrintable(notes));
    }

    void aProjectsRelationsAreMetAfterTheOptions()
    {
        const auto lengthsWith = [](const QStringList& options) {
            const CliResult result =
                runCli(QStringList{"info", BATTEN_SOURCE_DIR "/resources/examples/guitar.batten", "--json"} + options);
            std::map<QString, double> lengths;
            for (const auto curve : result.json().value("curves").toArray())
                lengths[curve.toObject().value("name").toString()] = curve.toObject().value("length").toDouble();
            return std::pair(lengths["Body"], lengths["Inner wall"]);
        };
        const auto [body, wall] = lengthsWith({"--param", "uniform", "--scale", "2"});
        QVERIFY(std::abs(body - 2 * lengthsWith({}).first) > 0.1);
        COMPARE_NEAR(body - wall, 2 * std::numbers::pi * 6, 0.02);
    }

    void infoHasTheEnergiesOfAStripAndWhereItGaveUp()
    {
        const QJsonObject pegs =
            runCli({"info", "-", "--json", "--method", "elastica"}, "-1 0\n0 1\n1 0\n").firstCurve();
        COMPARE_NEAR(pegs["elastic_energy"].toDouble(), 2.427177, 1e-6);
        QVERIFY(pegs["curvature_variation"].toDouble() > 0 && pegs["curvature_jumps"] == 0 &&
                pegs["unsolved_spans"] == 0);
        const CliResult spike = runCli({"info", "-", "--json", "--method", "elastica"}, "-1 0\n0 9\n1 0\n");
        QVERIFY(spike.firstCurve()["unsolved_spans"] == 2 && spike.errors.contains("no solution at point 2"));
    }

    void aSmallestRadiusIsNotedAndEasedToward()
    {
        QStringList words{"info", "-", "--json", "--units", "in", "--smallest-radius", "1"};
        QVERIFY(runCli(words, arch).errors.contains("under its limit of 1 in."));
        const CliResult eased = runCli(words << "--ease"
                                             << "2",
                                       arch);
        COMPARE_NEAR(eased.firstCurve()["min_radius"].toDouble(), 1.05, 0.05);
        QCOMPARE(eased.errors, "");
        QVERIFY(runCli({"info", "-", "--ease", "2"}, arch).errors.contains("no effect"));
    }

    void theDegreeOfAConversionLeavesItsInputAlone()
    {
        const QTemporaryDir folder;
        const QString dxf = folder.filePath("five.dxf");
        runCli({"export", "-", "--method", "control", "--degree", "5", "-o", dxf},
               "0 0\n9 40\n30 5\n50 60\n70 0\n90 30\n99 0\n");
        written(dxf, contentsOf(dxf).replace("BATTEN", "OTHERS"));
        const QJsonObject kept = runCli({"info", dxf, "--json", "--keep-control"}).firstCurve();
        QVERIFY(kept["method"] == "control" && kept["points"] == 7);
        const CliResult lowered =
            runCli({"info", dxf, "--json", "--keep-control", "--to-control", "0.01", "--degree", "3"});
        COMPARE_NEAR(lowered.firstCurve()["length"].toDouble(), kept["length"].toDouble(), 0.05);
        QCOMPARE(lowered.errors, "");
    }

    void pointsPrintsEveryDigit()
    {
        const CliResult result = runCli({"points", "-", "--scale", "3"}, "Title\nx,y\n0.1,1e-9\n1,-0\n");
        QCOMPARE(result.output, "x,y\n0.30000000000000004,3.0000000000000004e-09\n3,0\n");
        QCOMPARE(result.errors, "");
    }

    void pointsTakesTheFirstCurveThatShows()
    {
        const QByteArray svg = "<svg width='9mm' viewBox='0 0 9 9'><line x2='7'/><line x2='2' stroke='red'/></svg>";
        QCOMPARE(runCli({"points", "-"}, svg).output.count("\n2"), 1);
        QCOMPARE(runCli({"points", "-", "--curve", "1"}, svg).output.count("\n7"), 1);
        QVERIFY(runCli({"points", "-", "--sheet", "2", "--px-per-inch", "72"}, svg).errors.count("has no effect") == 2);
    }

    void aLoopWithAGapIsNotCalledClosed()
    {
        const QByteArray ring = "0 0\n4 -1\n8 0\n9 4\n7 8\n2 9\n-1 5\n";
        const CliResult result = runCli({"info", "-", "--json", "--closed", "--method", "least-squares"}, ring);
        QCOMPARE(result.firstCurve().value("closed"), false);
        QVERIFY(result.errors.contains("gap"));
        QVERIFY(runCli({"info", "-", "--closed", "--method", "least-squares", "--kerf", "1"}, ring)
                    .errors.contains("outline"));
    }

    void sampleGivesValuesAndDerivatives()
    {
        QCOMPARE(runCli({"sample", "-", "--param", "x", "--count", "4"}, arch).output,
                 "t,x,y\n0,0,0\n1,1,2\n2,2,1.75\n3,3,0\n");
        QVERIFY(runCli({"sample", "-", "--param", "x", "--start", "d1=-3", "--derivative", "1"}, arch)
                    .output.startsWith("t,x,y\n0,1,-3\n"));
        QCOMPARE(runCli({"sample", "-"}, arch).output.count('\n'), 201);
    }

    void infoDescribesEachCurve()
    {
        const CliResult result =
            runCli({"info", "-", "--json", "--units", "cm"}, "A \"1\"\n0 0\n3 4\n\nB\n0 0\n1 1\n2 0\n");
        QCOMPARE(result.json().value("units"), "cm");
        QCOMPARE(result.json().value("curves").toArray().size(), 2);
        QCOMPARE(result.firstCurve().value("name"), "A \"1\"");
        QCOMPARE(result.firstCurve().value("length").toDouble(), 5.0);
        QCOMPARE(result.firstCurve().value("bounds").toArray(), (QJsonArray{0, 0, 3, 4}));
        QVERIFY(runCli({"info", "-"}, arch).output.contains("segments            2\n"));
    }

    void aProjectKeepsItsSettingsUnlessOverridden()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.batten");
        const QStringList flags{"--param", "foley", "--closed", "--corner", "2"};
        QCOMPARE(runCli(QStringList{"export", "-", "-o", path} + flags, arch).status, 0);
        QCOMPARE(runCli({"sample", path}).output, runCli(QStringList{"sample", "-"} + flags, arch).output);
        QCOMPARE(runCli({"info", path, "--json", "--open"}).firstCurve().value("segments"), 2);
    }

    void mistakesGetTheRightStatusAndHelp_data()
    {
        QTest::addColumn<QString>("words");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("mention");
        QTest::newRow("no command") << "" << 2 << "sample";
        QTest::newRow("wrong command") << "smaple -" << 2 << "sample";
        QTest::newRow("wrong option") << "sample - --cuont 3" << 2 << "--count";
        QTest::newRow("wrong name") << "sample - --param chrodal" << 2 << "chordal";
        QTest::newRow("half a derivative") << "sample - --start d1=2" << 2 << "two numbers";
        QTest::newRow("both closed and open") << "sample - --closed --open" << 2 << "--open";
        QTest::newRow("too many samples") << "sample - --count 100000001" << 2 << "limit";
        QTest::newRow("wrong extension") << "export - -o a.doc" << 2 << ".svg";
        QTest::newRow("missing file") << "info nothing.csv" << 1 << "nothing.csv";
        QTest::newRow("missing curve") << "info - --curve 2" << 1 << "no curve 2";
        QTest::newRow("missing point") << "info - --corner 4" << 1 << "no point 4";
        QTest::newRow("missing folder") << "export - -o /no/such/a.svg" << 1 << "/no/such/a.svg";
        QTest::newRow("an idle option") << "info - --closed --end natural" << 0 << "no effect";
    }

    void mistakesGetTheRightStatusAndHelp()
    {
        QFETCH(QString, words);
        QFETCH(int, status);
        QFETCH(QString, mention);
        const CliResult result = runCli(words.split(u' ', Qt::SkipEmptyParts), arch);
        QCOMPARE(result.status, status);
        QVERIFY2(result.errors.contains(mention), qPrintable(result.errors));
        QVERIFY(status == 0 || result.output.isEmpty());
    }

    void studyPrintsARowForEachCount()
    {
        const CliResult result = runCli({"study", "sin(x)", "--from", "-pi", "--to", "pi", "--counts", "17,33",
                                         "--start", "d1", "--end", "d2", "--json"});
        const QJsonArray rows = result.json().value("rows").toArray();
        QVERIFY(rows[0].toObject().value("order").isNull());
        COMPARE_NEAR(rows[1].toObject().value("order").toDouble(), 4.0, 0.05);
    }

    void helpHasExamples()
    {
        const CliResult result = runCli({"--help"});
        QCOMPARE(result.status, 0);
        QVERIFY(result.output.contains("batten-cli sample points.csv"));
    }

    void aLayerCanBeChosenAndIsReported()
    {
        const QByteArray project = contentsOf(BATTEN_SOURCE_DIR "/tests/data/version-2.batten")
                                       .replace("\"layer\": 4,\n      \"color\"", "\"color\"");
        const QJsonArray all = runCli({"info", "-", "--json"}, project).json().value("curves").toArray();
        QCOMPARE(all[0].toObject().value("layer"), "Cut");
        QVERIFY(all[1].toObject().value("layer").isNull());
        QCOMPARE(runCli({"info", "-", "--json", "--layer", "cut"}, project).json().value("curves").toArray().size(), 1);
        QVERIFY(runCli({"info", "-", "--layer", "Score"}, project).errors.contains("Cut, Guides"));
        QCOMPARE(runCli({"info", "-", "--layer", "Guides"}, project).status, 1);
    }

    void settingsReachEverySpanOfADrawing()
    {
        const QByteArray circle = "<svg xmlns='http://www.w3.org/2000/svg' width='50mm' height='50mm' "
                                  "viewBox='0 0 50 50'><circle cx='20' cy='20' r='10'/></svg>";
        const auto lengthWith = [&](const QStringList& options) {
            return runCli(QStringList{"info", "-", "--json"} + options, circle).firstCurve().value("length").toDouble();
        };
        COMPARE_NEAR(lengthWith({"--method", "linear"}), 240 * directionAt(15).y, 1e-9);
        COMPARE_NEAR(lengthWith({"--open"}), 62.83185307179586, 1e-9);
        QVERIFY(lengthWith({"--method", "least-squares"}) > 0);
    }

    void partsAreToldFromHolesAndDoubtsAreNoted()
    {
        const auto svg = [](const QByteArray& body) {
            return "<svg xmlns='http://www.w3.org/2000/svg' width='50mm' height='50mm' viewBox='0 0 50 50'>" + body +
                   "</svg>";
        };
        const QByteArray washer = svg("<circle cx='20' cy='20' r='10'/><circle cx='20' cy='20' r='5'/>");
        const QJsonObject hole = runCli({"info", "-", "--json", "--kerf", "0.2"}, washer).firstCurve();
        QVERIFY(hole.value("hole").toBool());
        COMPARE_NEAR(hole.value("min_radius").toDouble(), 4.9, 1e-12);
        for (const QByteArray& doubtful : {washer, svg("<path d='M0 0H9M9 0V9'/>"), svg("<path d='M0 0H9V9L0 0'/>")})
            QVERIFY(runCli({"info", "-", "--offset", "0.1"}, doubtful).errors.contains("--kerf"));
        QCOMPARE(runCli({"info", "-", "--offset", "0.1"}, svg("<circle r='9'/>")).errors, "");
        const CliResult open = runCli({"info", "-", "--kerf", "0.2"}, svg("<path d='M0 0H9V9H0V0.234'/>"));
        QVERIFY2(open.status == 1 && open.errors.contains("0.234 mm") && open.errors.contains("--join 0.24 "),
                 qPrintable(open.errors));
        QVERIFY(
            runCli({"info", "-", "--fillet", "6"}, svg("<rect width='9' height='30'/>")).errors.contains("at 4 of"));
    }

    void combinationsGoInTheOrderGiven()
    {
        const QTemporaryDir folder;
        const QString bar = written(folder.filePath("bar.svg"),
                                    "<svg xmlns='http://www.w3.org/2000/svg' width='1in' height='1in' "
                                    "viewBox='0 0 25.4 25.4'><rect x='5' y='15.4' width='10' height='10'/></svg>");
        const auto areaAfter = [&](const QStringList& options) {
            return runCli(QStringList{"info", "-", "--json", "--closed", "--method", "linear", "--units", "cm"} +
                              options,
                          "0 0\n1 0\n1 1\n0 1\n")
                .firstCurve()
                .value("area")
                .toDouble();
        };
        COMPARE_NEAR(areaAfter({"--subtract", bar, "--union", bar}), 1.5, 1e-12);
        COMPARE_NEAR(areaAfter({"--union", bar, "--subtract", bar}), 0.5, 1e-12);
        COMPARE_NEAR(areaAfter({"--union", bar, "--subtract", bar, "--union", bar, "--intersect", bar}), 1.0, 1e-12);
    }

    void whatMayMakeAWrongPartIsNoted()
    {
        const QTemporaryDir folder;
        const auto svg = [](const QByteArray& first, const QByteArray& second) {
            return "<svg xmlns='http://www.w3.org/2000/svg' xmlns:i='http://www.inkscape.org/namespaces/inkscape' "
                   "width='99mm' "
                   "height='99mm' viewBox='0 0 99 99'><g i:groupmode='layer' i:label='A'>" +
                   first + "</g><g i:groupmode='layer' i:label='B'>" + second + "</g></svg>";
        };
        const QByteArray plate = "<rect width='50' height='50'/>";
        const QByteArray holed = svg(plate, "<circle cx='3' cy='3' r='1.5'/>");
        const auto notesOf = [](const QByteArray& input, const QStringList& options) {
            return runCli(QStringList{"info", "-"} + options, input).errors;
        };
        QCOMPARE(notesOf(holed, {"--kerf", "0.2"}), "");
        QVERIFY(notesOf(holed, {"--kerf", "0.2", "--layer", "B"}).contains("grows as a part"));
        QVERIFY(notesOf(holed, {"--kerf", "0.2", "--curve", "2"}).contains("grows as a part"));
        QVERIFY(notesOf(holed, {"--fillet", "20"}).contains("past a hole"));
        QVERIFY(notesOf(holed,
                        {"--subtract", written(folder.filePath("far.svg"), svg("<circle cx='80' cy='80' r='1'/>", ""))})
                    .contains("changes nothing"));
        QVERIFY(
            notesOf(svg(plate + "<circle cx='9' cy='9' r='1'/>", "<circle cx='9' cy='9' r='5'/>"), {"--kerf", "0.2"})
                .contains("layer by layer"));
        const QByteArray scored = svg(plate + "<path stroke='red' d='M5 5H9'/><path stroke='blue' d='M9 5V9'/>", "");
        QCOMPARE(runCli({"info", "-", "--json", "--kerf", "0.2"}, scored).json().value("curves").toArray().size(), 3);
    }
};

BATTEN_TEST(CliTest)

} // namespace batten::test

#include "cli_test.moc"
