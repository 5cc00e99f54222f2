#pragma once

#include "formats/svg/svg_tree.h"

#include <array>

namespace batten {

/// A CSS selector: types, classes, ids, attributes, `:root`, `:first-child`, `:last-child` and `:not()`, with the
/// four combinators.
class Selector {
public:
    /// Nothing if it has any other part.
    static std::optional<Selector> read(QStringView text);

    /// Each element that it looks at adds one to `steps`.
    bool matches(std::span<const SvgElement> elements, std::size_t index, std::size_t& steps) const;
    /// Its counts of ids, of classes and the like, and of types.
    std::array<int, 3> specificity() const { return m_specificity; }
    /// `#id`, `.class` or a type that whatever it matches must have; or else `*`. If only an ancestor must have an id
    /// or a class, that, and a space.
    QString key() const;

private:
    struct Test {
        enum class Kind { Type, Attribute, Root, FirstChild, LastChild, Never };

        Kind kind = Kind::Type;
        QString name{};
        QChar comparison{}; ///< What stands before the `=`, or `=` itself; null if the attribute need only be there.
        QString value{};
        bool isNegated = false;

        bool holds(std::span<const SvgElement> elements, std::size_t index) const;
    };

    /// The tests on one element, and how that stands to the one of the compound before.
    struct Compound {
        QChar combinator = u' ';
        std::vector<Test> tests{};

        QString key() const;
    };

    enum class Match { Yes, No, NorHigherUp };
    class Parser;

    Match matchFrom(std::size_t compound, std::span<const SvgElement> elements, std::size_t index,
                    std::size_t& steps) const;

    std::vector<Compound> m_compounds;
    std::array<int, 3> m_specificity{};
};

/// How many steps the selectors of one file may take in all. Selector::matches() throws Error past it.
inline constexpr std::size_t selectorStepLimit = 100'000'000;

} // namespace batten
