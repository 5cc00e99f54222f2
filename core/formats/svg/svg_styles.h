#pragma once

#include "formats/svg/svg_selectors.h"

namespace batten {

/// The rules of a file's <style> elements, as a screen applies them. Only the properties that bear on what is read
/// are kept. What cannot be applied is counted in `skipped`.
class StyleSheet {
    Q_DECLARE_TR_FUNCTIONS(Svg)

public:
    struct Declaration {
        QString name;
        QString value;
        bool isImportant = false;
    };

    explicit StyleSheet(Skipped& skipped) : m_skipped(skipped) {}

    /// `media` is the attribute of the <style>.
    void add(const QString& css, const QString& media);
    /// Puts what the rules and its style attribute say in place of the element's attributes.
    void applyTo(std::span<SvgElement> elements, std::size_t index);

private:
    struct Rule {
        Selector selector;
        QList<Declaration> declarations;
    };

    void addRules(QStringView css, int depth);
    void addRule(QStringView selectors, QStringView block);

    Skipped& m_skipped;
    std::vector<Rule> m_rules;
    QHash<QString, std::vector<std::size_t>> m_rulesByKey;
    bool m_looksUp = false; ///< Some key is that of an ancestor.
    std::size_t m_steps = 0;
};

} // namespace batten
