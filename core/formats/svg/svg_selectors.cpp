#include "formats/svg/svg_selectors.h"

#include <QRegularExpression>

namespace batten {
namespace {

bool hasWord(QStringView words, QStringView wanted)
{
    for (qsizetype at = 0; !wanted.isEmpty() && (at = words.indexOf(wanted, at)) >= 0; ++at) {
        const qsizetype end = at + wanted.size();
        if ((at == 0 || words[at - 1].isSpace()) && (end == words.size() || words[end].isSpace()))
            return true;
    }
    return false;
}

} // namespace

class Selector::Parser {
public:
    explicit Parser(QStringView text) : m_rest(text.trimmed()) {}

    std::optional<Selector> read()
    {
        m_selector.m_compounds.emplace_back();
        while (!m_rest.isEmpty() && m_selector.m_compounds.size() < 64) {
            if (m_rest[0].isSpace() || isCombinator(m_rest[0])) {
                m_rest = m_rest.trimmed();
                const QChar combinator = isCombinator(m_rest[0]) ? m_rest[0] : u' ';
                m_rest = m_rest.sliced(combinator == u' ' ? 0 : 1).trimmed();
                m_selector.m_compounds.push_back({combinator});
            }
            const bool isNegated = take(u":not(");
            std::optional<Test> next = test();
            if (!next || (isNegated && !take(u")")))
                return std::nullopt;
            next->isNegated = isNegated;
            m_selector.m_compounds.back().tests.push_back(*next);
        }
        return m_rest.isEmpty() && !m_selector.m_compounds[0].tests.empty() ? std::optional(m_selector) : std::nullopt;
    }

private:
    static bool isCombinator(QChar c) { return c == u'>' || c == u'+' || c == u'~'; }

    bool take(QStringView sign)
    {
        const bool found = m_rest.startsWith(sign, Qt::CaseInsensitive);
        m_rest = m_rest.sliced(found ? sign.size() : 0);
        return found;
    }

    /// What follows a backslash.
    QString escaped()
    {
        qsizetype digits = 0;
        while (digits < std::min<qsizetype>(m_rest.size(), 6) &&
               QStringView(u"0123456789abcdefABCDEF").contains(m_rest[digits]))
            ++digits;
        const QStringView sign = m_rest.left(std::max<qsizetype>(digits, 1));
        m_rest = m_rest.sliced(sign.size());
        if (digits == 0)
            return sign.toString();
        take(u" ");
        const char32_t code = sign.toUInt(nullptr, 16);
        return QString::fromUcs4(&code, 1);
    }

    QString name()
    {
        QString result;
        while (!m_rest.isEmpty()) {
            const QChar c = m_rest[0];
            if (!c.isLetterOrNumber() && c != u'-' && c != u'_' && c != u'\\' && c.unicode() < 0x80)
                break;
            m_rest = m_rest.sliced(1);
            result += c == u'\\' ? escaped() : c;
        }
        return result;
    }

    std::optional<Test> attributeTest()
    {
        static const QRegularExpression pattern(
            R"re(\A\s*(?:[\w*]*(?:\||\\:))?([\w-]+)\s*(?:([~^$*|]?=)\s*(?:"([^"]*)"|'([^']*)'|([^\s\]]+))\s*)?\])re");
        const QRegularExpressionMatch match = pattern.match(m_rest.left(1000).toString());
        if (!match.hasMatch())
            return std::nullopt;
        m_rest = m_rest.sliced(match.capturedLength());
        if (!match.hasCaptured(2))
            return Test{Test::Kind::Attribute, match.captured(1)};
        return Test{Test::Kind::Attribute, match.captured(1), match.captured(2)[0],
                    match.captured(match.lastCapturedIndex())};
    }

    std::optional<Test> pseudoClass()
    {
        using enum Test::Kind;
        static const QHash<QString, Test::Kind> kinds{
            {"root", Root},   {"first-child", FirstChild}, {"last-child", LastChild}, {"hover", Never},
            {"focus", Never}, {"active", Never},           {"target", Never},         {"visited", Never}};
        const QString word = name().toLower();
        return kinds.contains(word) ? std::optional(Test{kinds.value(word)}) : std::nullopt;
    }

    std::optional<Test> test()
    {
        std::array<int, 3>& specificity = m_selector.m_specificity;
        if (take(u"*"))
            return Test{};
        const bool isId = take(u"#");
        const bool isClass = !isId && take(u".");
        const bool isOther = !isId && !isClass && (m_rest.startsWith(u'[') || m_rest.startsWith(u':'));
        ++specificity[isId ? 0 : (isClass || isOther ? 1 : 2)];
        if (isOther)
            return take(u"[") ? attributeTest() : (take(u":") ? pseudoClass() : std::nullopt);
        const QString word = name();
        if (word.isEmpty())
            return std::nullopt;
        return isId      ? Test{Test::Kind::Attribute, "id", u'=', word}
               : isClass ? Test{Test::Kind::Attribute, "class", u'~', word}
                         : Test{Test::Kind::Type, word};
    }

    QStringView m_rest;
    Selector m_selector;
};

std::optional<Selector> Selector::read(QStringView text)
{
    return Parser(text).read();
}

bool Selector::Test::holds(std::span<const SvgElement> elements, std::size_t index) const
{
    const SvgElement& element = elements[index];
    switch (kind) {
    case Kind::Type:
        return name.isEmpty() || element.name == name;
    case Kind::Root:
        return !element.parent;
    case Kind::FirstChild:
        return !element.elder;
    case Kind::LastChild:
        return !element.parent || elements[*element.parent].children.back() == index;
    case Kind::Never:
        return false;
    case Kind::Attribute:
        break;
    }
    const std::string key = name.toStdString();
    if (!element.attributes.contains(key))
        return false;
    const QString own = element.attributes.value(key);
    switch (comparison.unicode()) {
    case u'=':
        return own == value;
    case u'~':
        return hasWord(own, value);
    case u'^':
        return own.startsWith(value);
    case u'$':
        return own.endsWith(value);
    case u'*':
        return own.contains(value);
    case u'|':
        return own == value || own.startsWith(value + u'-');
    default:
        return true;
    }
}

Selector::Match Selector::matchFrom(std::size_t compound, std::span<const SvgElement> elements, std::size_t index,
                                    std::size_t& steps) const
{
    const auto& [combinator, tests] = m_compounds[compound];
    if ((steps += tests.size()) > selectorStepLimit)
        fail(QCoreApplication::translate("Svg", "Its style sheets take more than the limit of 100 million steps."));
    if (!std::ranges::all_of(tests, [&](const Test& test) { return test.holds(elements, index) != test.isNegated; }))
        return Match::No;
    if (compound == 0)
        return Match::Yes;
    const bool goesUp = combinator == u' ' || combinator == u'>';
    const bool goesOn = combinator == u' ' || combinator == u'~';
    const auto next = [&](std::size_t from) { return goesUp ? elements[from].parent : elements[from].elder; };
    for (std::optional<std::size_t> other = next(index); other; other = next(*other)) {
        const Match match = matchFrom(compound - 1, elements, *other, steps);
        if (match != Match::No || !goesOn)
            return match;
    }
    // Having run out of ancestors, the compounds after this one need not be tried higher up either.
    return goesUp ? Match::NorHigherUp : Match::No;
}

bool Selector::matches(std::span<const SvgElement> elements, std::size_t index, std::size_t& steps) const
{
    return matchFrom(m_compounds.size() - 1, elements, index, steps) == Match::Yes;
}

QString Selector::key() const
{
    const auto isRare = [](const QString& key) { return key.startsWith(u'#') || key.startsWith(u'.'); };
    QString own = m_compounds.back().key();
    for (std::size_t i = m_compounds.size() - 1; i > 0 && !isRare(own); --i) {
        const bool goesUp = m_compounds[i].combinator == u' ' || m_compounds[i].combinator == u'>';
        if (const QString above = m_compounds[i - 1].key(); goesUp && isRare(above))
            return above + u' ';
    }
    return own;
}

QString Selector::Compound::key() const
{
    QString key = "*";
    for (const Test& test : tests) {
        if (test.isNegated)
            continue;
        if (test.kind == Test::Kind::Attribute && test.name == "id" && test.comparison == u'=')
            return u'#' + test.value;
        if (test.kind == Test::Kind::Attribute && test.name == "class" && test.comparison == u'~')
            key = u'.' + test.value;
        else if (test.kind == Test::Kind::Type && !test.name.isEmpty())
            key = test.name;
    }
    return key;
}

} // namespace batten
