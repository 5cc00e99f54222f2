#pragma once

#include <batten/vec2.h>

#include <QStringList>

#include <optional>
#include <vector>

namespace batten {

/// A note for the user that may be about a place, which its text then names too.
struct Remark {
    QString text;
    std::optional<Vec2> position{};
};

using Remarks = std::vector<Remark>;

inline QStringList textsOf(const Remarks& remarks)
{
    QStringList texts;
    for (const Remark& remark : remarks)
        texts.append(remark.text);
    return texts;
}

inline std::vector<Vec2> placesOf(const Remarks& remarks)
{
    std::vector<Vec2> places;
    for (const Remark& remark : remarks) {
        if (remark.position)
            places.push_back(*remark.position);
    }
    return places;
}

/// To seven digits of the larger coordinate.
inline QString placeText(Vec2 p)
{
    const auto text = [&](double value) {
        return QString::number(std::abs(value) < 1e-7 * norm(p) ? 0 : value, 'g', 7);
    };
    return QString("(%1, %2)").arg(text(p.x), text(p.y));
}

} // namespace batten
