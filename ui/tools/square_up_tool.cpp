#include "ui/tools/square_up_tool.h"

#include "formats/picture/picture.h"
#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/progress.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>

namespace batten {
namespace {

using Corners = std::array<Vec2, 4>;

/// Anticlockwise from the start of the side that runs most nearly to the right. Nothing unless they are convex.
std::optional<Corners> inOrderRoundSheet(std::span<const Vec2> places)
{
    Corners corners{places[0], places[1], places[2], places[3]};
    const Vec2 middle = (places[0] + places[1] + places[2] + places[3]) / 4;
    std::ranges::sort(corners, {}, [&](Vec2 corner) { return degreesOf(corner - middle); });
    const auto sideAt = [&](std::size_t i) { return normalized(corners[(i + 1) % 4] - corners[i % 4]); };
    std::size_t first = 0;
    for (std::size_t i = 0; i < 4; ++i) {
        if (!(cross(sideAt(i), sideAt(i + 1)) > 0.1))
            return std::nullopt;
        first = sideAt(i).x > sideAt(first).x ? i : first;
    }
    std::rotate(corners.begin(), corners.begin() + static_cast<std::ptrdiff_t>(first), corners.end());
    return corners;
}

class SheetDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(SquareUpTool)

public:
    SheetDialog(Unit unit, bool isWide, bool hasEdges, QWidget* parent)
        : QDialog(parent), m_fits(new QCheckBox(tr("Fit the corners to the sheet's edges")))
    {
        setWindowTitle(tr("Square Up Photo"));
        QComboBox* sheet = makeCombo(tr("Sheet"));
        sheet->addItems({"A4", "Letter", "A3", tr("Another size")});
        auto* form = new Form(this);
        form->addRow(tr("Sheet"), sheet);
        for (const bool across : {true, false}) {
            NumberField* field = (across ? m_width : m_height) =
                new NumberField(across ? tr("Sheet width") : tr("Sheet height"));
            field->setAccepted(isPositive);
            field->setQuantity([unit] { return Quantity::length(unit); });
            form->addRow(across ? tr("Left to right") : tr("Bottom to top"),
                         makeRow({field, makeHint(symbolOf(unit))}));
            connect(field, &NumberField::edited, sheet, [sheet] { sheet->setCurrentIndex(sheet->count() - 1); });
        }
        const auto takeSize = [this, unit, isWide](int index) {
            constexpr std::array sizes{Vec2{210, 297}, Vec2{215.9, 279.4}, Vec2{297, 420}};
            if (index >= std::ssize(sizes))
                return;
            const Vec2 size = sizes[static_cast<std::size_t>(index)] * conversionFactor(Unit::Millimetre, unit);
            m_width->setValue(isWide ? size.y : size.x);
            m_height->setValue(isWide ? size.x : size.y);
        };
        connect(sheet, &QComboBox::activated, this, takeSize);
        sheet->setCurrentIndex(unit == Unit::Inch ? 1 : 0);
        takeSize(sheet->currentIndex());
        m_fits->setToolTip(tr("Its whole edges place a corner better than a click can."));
        m_fits->setChecked(hasEdges);
        form->addRow(m_fits);
        form->showRow(m_fits, hasEdges);
        QLabel* warning = makeText();
        form->addRow(warning);
        showMessage(*warning, hasEdges ? QString() : unfitted(), true);
        form->addRow(makeOkCancel(*this));
        setMinimumWidth(fontMetrics().averageCharWidth() * 44);
    }

    static QString unfitted()
    {
        return tr("The sheet's edges were not found near your clicks, so sizes are only as true as those.");
    }
    Vec2 sheetSize() const { return {m_width->number(), m_height->number()}; }
    bool fitsCorners() const { return m_fits->isChecked(); }

private:
    NumberField* m_width = nullptr;
    NumberField* m_height = nullptr;
    QCheckBox* m_fits;
};

} // namespace

QStringList SquareUpTool::prompts() const
{
    return {tr("Click a corner of the sheet"), tr("Click a second corner"), tr("Click a third corner"),
            tr("Click the last corner")};
}

bool SquareUpTool::completed(std::span<const Vec2> places, const Backdrop& backdrop)
{
    const std::optional<Corners> clicked = inOrderRoundSheet(places);
    if (!clicked) {
        workspace().notify({tr("These four places are not the corners of a sheet. Backspace takes one back.")});
        return false;
    }
    const auto lengthOfSides = [corners = *clicked](std::size_t i) {
        return distance(corners[i], corners[i + 1]) + distance(corners[i + 2], corners[(i + 3) % 4]);
    };
    const QImage photo = picture();
    const std::optional<Corners> fitted = cornersOfSheet(shadesOf(photo), *clicked);
    const Unit unit = document().unit() == Unit::None ? Unit::Millimetre : document().unit();
    SheetDialog dialog(unit, lengthOfSides(0) > lengthOfSides(1), fitted.has_value(), view().window());
    if (dialog.exec() != QDialog::Accepted)
        return false;

    SquaredPicture squared;
    const Corners corners = fitted && dialog.fitsCorners() ? *fitted : *clicked;
    if (!runReporting(view().window(), tr("Squaring up the photo…"), tr("The photo was not squared up."),
                      [&, size = dialog.sheetSize()](const Progress& /*progress*/) {
                          squared = squaredUp(photo, corners, size);
                      }))
        return false;
    workspace().edit(tr("Square Up Photo"), [&](Edit& edit) {
        edit.setUnit(unit);
        edit.setBackdrop(Backdrop{squared.file, {}, {squared.pixel, 0}, backdrop.opacity, true});
    });
    view().fitAll();
    const QString next =
        tr("The sheet's lower left corner is the origin, and a pixel is %1. Tools → Picture → Trace finds the part.")
            .arg(shownLength(squared.pixel, unit, 2));
    workspace().notify(fitted ? QStringList{next} : QStringList{SheetDialog::unfitted(), next});
    return true;
}

} // namespace batten
