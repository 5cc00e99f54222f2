#include "ui/widgets/option_field.h"

#include "ui/widgets/forms.h"

namespace batten {

OptionField::OptionField(const MethodOption& option, QWidget* parent)
    : NumberField(translatedFromLibrary(option.title), {}, parent), m_option(option)
{
    setToolTip(translatedFromLibrary(option.summary));
    setValue(option.get({}));
    if (option.isWhole)
        setStep(1);
}

bool OptionField::present(const Settings& settings)
{
    setValue(m_option.get(settings));
    const MethodOption* taken = infoOf(settings.method).option(m_option.name);
    setAccepted([taken](double value) { return taken && taken->accepts(value); });
    return taken != nullptr;
}

} // namespace batten
