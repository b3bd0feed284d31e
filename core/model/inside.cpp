#include "inside.h"

#include "tr.h"

namespace postdesk {

POSTDESK_NAMED_ENUM(Inside)
{
    static const Name<Inside> names[] = {
        {Inside::NotAsked, "not-asked", QT_TRANSLATE_NOOP("Postdesk", "Not asked")},
        {Inside::NoneOfThese, "none", QT_TRANSLATE_NOOP("Postdesk", "No, none of these")},
        {Inside::Liquid, "liquid", QT_TRANSLATE_NOOP("Postdesk", "A liquid that is not hazardous")},
        {Inside::Fragile, "fragile", QT_TRANSLATE_NOOP("Postdesk", "Something fragile")},
        {Inside::Perishable, "perishable",
         QT_TRANSLATE_NOOP("Postdesk", "Perishable or live animal")},
        {Inside::BatteryInDevice, "battery-in-device",
         QT_TRANSLATE_NOOP("Postdesk", "A new device with its lithium battery inside")},
        {Inside::GroundOnly, "ground-only",
         QT_TRANSLATE_NOOP("Postdesk", "Perfume, aerosol, loose batteries or a used device")},
        {Inside::Hazardous, "hazmat", QT_TRANSLATE_NOOP("Postdesk", "Other hazardous materials")},
    };
    return names;
}

QString contentsQuestion()
{
    return Tr::tr("Anything liquid, fragile, perishable or hazardous?");
}

std::set<Trait> traitsOf(Inside answer)
{
    switch (answer) {
    case Inside::Perishable: return {Trait::Perishable};
    case Inside::GroundOnly: return {Trait::Hazardous, Trait::GroundOnly};
    case Inside::Hazardous: return {Trait::Hazardous};
    default: return {};
    }
}

Inside insideOf(const std::set<Trait> &traits)
{
    if (traits.contains(Trait::GroundOnly))
        return Inside::GroundOnly;
    if (traits.contains(Trait::Hazardous))
        return Inside::Hazardous;
    return traits.contains(Trait::Perishable) ? Inside::Perishable : Inside::NotAsked;
}

} // namespace postdesk
