#include "ui/widgets/option_field.h"

#include "ui/widgets/forms.h"

namespace batten {

OptionField::OptionField(const MethodOption& option, QWidget* parent)
    : NumberField(translatedFromLibrary(option.title), {}, parent), m_option(option)
{
    setToolTip(translatedFromLibrary(option.summary));
    present({});
    if (!option.unset.empty())
        allowBlank(translatedFromLibrary(option.unset));
    if (option.isWhole)
        setStep(1);
}

bool OptionField::present(const Settings& settings)
{
    const double value = m_option.get(settings);
    setValue(std::isnan(value) ? std::nullopt : std::optional(value));
    const MethodOption* taken = infoOf(settings.method).option(m_option.name);
    setAccepted([taken](double typed) { return taken && taken->accepts(typed); });
    return taken != nullptr;
}

} // namespace batten
