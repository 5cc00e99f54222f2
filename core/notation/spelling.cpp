#include "formats/text/spelling.h"

#include "formats/text/numbers.h"

#include <QCoreApplication>

namespace batten {
namespace {

struct Spelling {
    Q_DECLARE_TR_FUNCTIONS(Spelling)
};

} // namespace

void failUnknownName(const QString& word, const QString& what, const QStringList& names)
{
    fail(Spelling::tr("There is no %1 '%2'. Choose from %3.").arg(what, word.left(80), names.join(", ")));
}

EndCondition readEndCondition(const QString& text, bool graph)
{
    const QString name = text.section(u'=', 0, 0).trimmed().toLower();
    if (!text.contains(u'=') && name == "natural")
        return EndCondition::natural();
    if (!text.contains(u'=') && name == "not-a-knot")
        return EndCondition::notAKnot();

    const int order = name.size() == 2 && name[0] == u'd' ? name[1].digitValue() : 0;
    if (order < 1 && name != "angle" && name != "curvature" && name != "handle")
        failUnknownName(
            text, Spelling::tr("end condition"),
            {"natural", "not-a-knot", "d1=X,Y", "d2=X,Y", "…", "d9=X,Y", "angle=DEG", "curvature=K", "handle=X,Y"});
    const QStringList parts = text.section(u'=', 1).split(u',');
    const std::optional<double> first = readNumber(parts.first());
    const std::optional<double> last = readNumber(parts.last());
    if (name == "angle") {
        if (parts.size() != 1 || !first)
            fail(Spelling::tr("'%1' needs one number, as in angle=90.").arg(text));
        return EndCondition::angle(*first);
    }
    if (name == "curvature") {
        if (parts.size() != 1 || !first)
            fail(Spelling::tr("'%1' needs one number, as in curvature=0.02.").arg(text));
        return EndCondition::curvature(*first);
    }
    if (first && last && parts.size() == 2)
        return order < 1 ? EndCondition::handle({*first, *last}) : EndCondition::derivative(order, {*first, *last});
    graph = graph && order >= 1;
    if (first && graph && parts.size() == 1)
        return EndCondition::derivative(order, *first);
    fail(graph ? Spelling::tr("'%1' needs one number, as in %2=0.5.").arg(text, name)
               : Spelling::tr("'%1' needs two numbers, as in %2=1,0.5.").arg(text, name));
}

QString spellingOf(const EndCondition& condition)
{
    switch (condition.kind) {
    case EndCondition::Kind::Natural:
        return "natural";
    case EndCondition::Kind::NotAKnot:
        return "not-a-knot";
    case EndCondition::Kind::Angle:
        return "angle=" + numberText(condition.degrees);
    case EndCondition::Kind::Curvature:
        return "curvature=" + numberText(condition.bend);
    case EndCondition::Kind::Handle:
        return "handle=" + numberText(condition.value.x) + u',' + numberText(condition.value.y);
    case EndCondition::Kind::Derivative:
        break;
    }
    return QString("d%1=%2,%3").arg(condition.order).arg(numberText(condition.value.x), numberText(condition.value.y));
}

} // namespace batten
