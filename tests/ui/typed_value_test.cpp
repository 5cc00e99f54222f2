#include "tests/support/testing.h"
#include "ui/widgets/typed_value.h"

namespace batten::test {

class TypedValueTest : public QObject {
    Q_OBJECT

private slots:
    void lengthsTakeArithmeticFractionsAndUnits()
    {
        const std::vector<std::pair<QString, double>> cases{{"15.9-3", 12.9},
                                                            {"3/8in", 9.525},
                                                            {"7 3/8\"", 187.325},
                                                            {"60 - 1/4in", 53.65},
                                                            {"max(1,2)", 2},
                                                            {"2'6-1/2\"", 774.7},
                                                            {"7-3/8", 6.625},
                                                            {"7⅜″", 187.325},
                                                            {"-1 1/2", -1.5},
                                                            {"2*1 1/2", 3},
                                                            {"1in + 3mm", 28.4},
                                                            {"1in/2", 12.7},
                                                            {"(1+2) cm", 30},
                                                            {"2'6\"", 762},
                                                            {"2'-6 1/2\"", 774.7},
                                                            {"-2ft 6in", -762},
                                                            {"2' - 6\"", 457.2},
                                                            {"2'6", 762},
                                                            {"1,5 M", 1500},
                                                            {"1e3um", 1},
                                                            {"50µm", 0.05},
                                                            {"sqrt(9)*2", 6},
                                                            {"96px", 25.4},
                                                            {"0.1+0.2", 0.3},
                                                            {"3²", 9}};
        for (const auto& [text, millimetres] : cases)
            QVERIFY2(typedValue(text, Quantity::length(Unit::Millimetre)) == millimetres, qPrintable(text));
        QCOMPARE(typedValue("7-3/8\"", Quantity::length(Unit::Inch)), 7.375);
        QCOMPARE(typedValue("12.7mm + 1", Quantity::length(Unit::Inch)), 1.5);
        QCOMPARE(typedValue("0.30000000000000004"), 0.1 + 0.2);
    }

    void otherQuantitiesTakeTheirOwnUnits()
    {
        QCOMPARE(typedValue("360/7°", Quantity::angle()), 51.4285714285714);
        QCOMPARE(typedValue("pi/2 rad", Quantity::angle()), 90.0);
        QCOMPARE(typedValue("150%"), 1.5);
    }

    void whatHasNoMeaningIsRefused()
    {
        for (const char* text : {"", "3 4", "1/0", "5 apples", "5°", "mm", "7 3/", "1.5 3/8", "1/2 3/4", "1,000.5",
                                 "3mm5", "2'6mm", "1 2 3/4", "60-1/4in"})
            QVERIFY2(!typedValue(text, Quantity::length(Unit::Millimetre)), text);
        QVERIFY(!typedValue("3mm") && !typedValue("3mm", Quantity::angle()));
    }
};

BATTEN_TEST(TypedValueTest)

} // namespace batten::test

#include "typed_value_test.moc"
