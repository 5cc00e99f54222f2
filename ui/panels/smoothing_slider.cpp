#include "ui/panels/smoothing_slider.h"

#include "ui/widgets/forms.h"

#include <QPushButton>
#include <QSlider>

namespace batten {
namespace {

constexpr double stepsPerDecade = 20;

} // namespace

SmoothingSlider::SmoothingSlider(Workspace& workspace, QWidget* parent)
    : Section(workspace, {}, parent), m_slider(makeSlider()), m_automatic(new QPushButton(tr("Auto")))
{
    m_slider->setAccessibleName(tr("Smoothing"));
    m_slider->setToolTip(tr("To the left the curve keeps to its points, and to the right it straightens."));
    m_slider->setPageStep(static_cast<int>(stepsPerDecade));
    m_automatic->setToolTip(tr("Takes the λ that best predicts each point from the others."));
    m_automatic->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_automatic->setMaximumWidth(fontMetrics().horizontalAdvance(m_automatic->text()) + 24);
    addRow({}, makeRow({m_slider, m_automatic}));

    Document* document = &workspace.document();
    connect(m_slider, &QSlider::valueChanged, this,
            [this, document, gesture = Gesture(tr("Change Smoothing"))](int step) {
                this->workspace().preview(gesture, [&](Edit& edit) {
                    Settings settings = spec().settings;
                    settings.smoothing =
                        QString::number(m_least * std::pow(10.0, step / stepsPerDecade), 'g', 3).toDouble();
                    edit.setSettings(id(), std::move(settings));
                });
                if (!m_slider->isSliderDown())
                    document->commitPreview();
            });
    connect(m_slider, &QSlider::sliderReleased, document, &Document::commitPreview);
    connect(m_automatic, &QPushButton::clicked, this,
            [this] { editSettings(tr("Change Smoothing"), [](Settings& settings) { settings.smoothing.reset(); }); });
}

bool SmoothingSlider::refresh()
{
    const std::optional<double> lambda = curve() ? curve()->smoothing() : std::nullopt;
    if (!lambda)
        return false;
    m_automatic->setEnabled(spec().settings.smoothing.has_value());
    if (m_slider->isSliderDown())
        return true;
    // λ averages over about (λ / step³)^¼ points.
    const Breaks& t = curve()->sites();
    const auto spans = static_cast<double>(t.spanCount());
    const double mean = (t.back() - t.front()) / spans;
    const double finest = std::clamp(10 * std::ranges::min(t.steps()), 1e-6 * mean, mean);
    m_least = 1e-3 * std::pow(finest, 3);
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(0, qRound(stepsPerDecade * (3 + 3 * std::log10(mean / finest) + 4 * std::log10(spans))));
    m_slider->setValue(*lambda > m_least ? qRound(stepsPerDecade * std::min(std::log10(*lambda / m_least), 99.0)) : 0);
    return true;
}

} // namespace batten
