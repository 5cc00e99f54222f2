#include "formats/svg/svg_styles.h"

#include <QRegularExpression>
#include <QSet>

namespace batten {
namespace {

/// Just past the string or the escape that starts at `at`, or else past that one character.
qsizetype pastCssToken(QStringView css, qsizetype at)
{
    const QChar first = css[at++];
    if (first == u'"' || first == u'\'') {
        while (at < css.size() && css[at] != first && css[at] != u'\n')
            at += css[at] == u'\\' ? 2 : 1;
    }
    return std::min(at + (first == u'"' || first == u'\'' || first == u'\\' ? 1 : 0), css.size());
}

QString withoutCssComments(QStringView css)
{
    QString plain;
    for (qsizetype at = 0; at < css.size();) {
        const bool isComment = css.sliced(at).startsWith(u"/*");
        const qsizetype closing = isComment ? css.indexOf(u"*/", at + 2) : -1;
        const qsizetype next = !isComment ? pastCssToken(css, at) : (closing < 0 ? css.size() : closing + 2);
        plain += isComment ? QStringView() : css.sliced(at, next - at);
        at = next;
    }
    return plain;
}

/// Takes from `css` all up to the first of `signs` that is in no string or bracket, and that sign. Returns both; at the
/// end, the sign is null.
std::pair<QStringView, QChar> takeUpTo(QStringView& css, QStringView signs)
{
    int depth = 0;
    for (qsizetype at = 0; at < css.size(); at = pastCssToken(css, at)) {
        const QChar c = css[at];
        if (depth == 0 && signs.contains(c))
            return {std::exchange(css, css.sliced(at + 1)).first(at).trimmed(), c};
        if (c == u'(' || c == u'[' || c == u'{')
            ++depth;
        else if ((c == u')' || c == u']' || c == u'}') && depth > 0)
            --depth;
    }
    return {std::exchange(css, {}).trimmed(), {}};
}

QList<StyleSheet::Declaration> declarationsIn(QStringView block)
{
    static const QSet<QString> looks{
        "display", "visibility",   "opacity",   "color", "stroke",    "stroke-width",     "stroke-opacity",
        "fill",    "fill-opacity", "clip-path", "mask",  "transform", "transform-origin", "transform-box"};
    static const QSet<QString> sizes{"width", "height", "x", "y", "cx", "cy", "r", "rx", "ry"};
    static const QRegularExpression absolute(R"(^-?[\d.]+(mm|cm|in|pt|pc|px)$)");
    static const QRegularExpression important(R"(!\s*important$)", QRegularExpression::CaseInsensitiveOption);
    QList<StyleSheet::Declaration> declarations;
    while (!block.isEmpty()) {
        QStringView rest = takeUpTo(block, u";").first;
        const QString name = takeUpTo(rest, u":").first.toString().toLower();
        QString value = rest.trimmed().toString();
        const qsizetype mark = value.contains(u'!') ? value.indexOf(important) : -1;
        value = value.left(mark).trimmed();
        if (name == "d" && value.startsWith("path(") && value.size() > 8)
            declarations.append({name, value.sliced(6, value.size() - 8), mark >= 0});
        else if (!value.isEmpty() && (looks.contains(name) || (sizes.contains(name) && value.contains(absolute))))
            declarations.append({name, value, mark >= 0});
    }
    return declarations;
}

/// A query that asks about the window or the user's taste does not hold.
bool holdsOnScreen(QStringView queries)
{
    static const QRegularExpression screen(R"((^|,)\s*((only\s+)?(all|screen)|not\s+print)\s*(,|$))",
                                           QRegularExpression::CaseInsensitiveOption);
    return queries.trimmed().isEmpty() || screen.match(queries.toString()).hasMatch();
}

} // namespace

void StyleSheet::add(const QString& css, const QString& media)
{
    if (holdsOnScreen(media))
        addRules(withoutCssComments(css).remove("<!--").remove("-->"), 0);
}

void StyleSheet::addRules(QStringView css, int depth)
{
    while (!(css = css.trimmed()).isEmpty()) {
        const auto [prelude, sign] = takeUpTo(css, css.startsWith(u'@') ? QStringView(u";{") : QStringView(u"{"));
        const auto is = [words = prelude](QStringView rule) { return words.startsWith(rule, Qt::CaseInsensitive); };
        if (is(u"@import"))
            m_skipped.add(tr("style sheet outside the file"));
        if (sign != u'{')
            continue;
        const QStringView block = takeUpTo(css, u"}").first;
        const bool holds = is(u"@layer") || (is(u"@supports") && !prelude.contains(u"not")) ||
                           (is(u"@media") && holdsOnScreen(prelude.sliced(6)));
        if (holds && depth < 16)
            addRules(block, depth + 1);
        else if (!is(u"@"))
            addRule(prelude, block);
        else if (is(u"@media") && prelude.contains(u'(') && !prelude.contains(u"print"))
            m_skipped.addFault(tr("The style rules for '%1' were not applied.").arg(prelude.left(60)));
    }
}

void StyleSheet::addRule(QStringView selectors, QStringView block)
{
    const QList<Declaration> declarations = declarationsIn(block);
    while (!selectors.isEmpty() && !declarations.isEmpty()) {
        const QStringView text = takeUpTo(selectors, u",").first;
        if (const std::optional<Selector> selector = Selector::read(text)) {
            m_looksUp = m_looksUp || selector->key().endsWith(u' ');
            m_rulesByKey[selector->key()].push_back(m_rules.size());
            m_rules.push_back({*selector, declarations});
        } else {
            m_skipped.addFault(tr("The style rule for '%1' was not applied.").arg(text.left(60)));
        }
    }
}

void StyleSheet::applyTo(std::span<SvgElement> elements, std::size_t index)
{
    SvgAttributes& attributes = elements[index].attributes;
    if (m_rules.empty() && !attributes.contains("style"))
        return;
    std::vector<std::size_t> matching;
    if (!m_rules.empty()) {
        QStringList keys{"*", elements[index].name};
        for (std::optional<std::size_t> at = index; at; at = m_looksUp ? elements[*at].parent : std::nullopt) {
            const QString suffix = at == index ? "" : " ";
            keys << u'#' + elements[*at].attributes.value("id") + suffix;
            for (const QString& name :
                 elements[*at].attributes.value("class").simplified().split(u' ', Qt::SkipEmptyParts))
                keys << u'.' + name + suffix;
        }
        keys.removeDuplicates();
        for (const QString& key : keys) {
            if (const auto rules = m_rulesByKey.constFind(key); rules != m_rulesByKey.cend())
                std::ranges::copy_if(*rules, std::back_inserter(matching), [&](std::size_t rule) {
                    return m_rules[rule].selector.matches(elements, index, m_steps);
                });
        }
    }
    std::ranges::sort(matching, {},
                      [&](std::size_t rule) { return std::pair(m_rules[rule].selector.specificity(), rule); });
    QList<Declaration> cascade;
    for (const std::size_t rule : matching)
        cascade += m_rules[rule].declarations;
    const QString own = attributes.take("style");
    cascade += declarationsIn(own.contains("/*") ? withoutCssComments(own) : own);
    m_steps += static_cast<std::size_t>(cascade.size());
    for (const bool important : {false, true}) {
        for (const Declaration& declaration : cascade) {
            if (declaration.isImportant == important)
                attributes.insert(declaration.name, declaration.value);
        }
    }
}

} // namespace batten
