#pragma once

#include "ui/widgets/number_field.h"

#include <batten/settings.h>

namespace batten {

/// The field of one of methodOptions(), which keeps to the limits of the method that it was last shown for.
class OptionField final : public NumberField {
    Q_OBJECT

public:
    explicit OptionField(const MethodOption& option, QWidget* parent = nullptr);

    QString title() const { return accessibleName(); }
    /// Shows the value in `settings`. Returns whether their method takes the option.
    bool present(const Settings& settings);
    void applyTo(Settings& settings) const
    {
        m_option.set(settings, value().value_or(m_option.unset.empty() ? 0 : std::nan("")));
    }

private:
    const MethodOption& m_option;
};

} // namespace batten
