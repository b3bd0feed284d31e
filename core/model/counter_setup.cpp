#include "counter_setup.h"

#include "numbers.h"

namespace postdesk {

POSTDESK_NAMED_ENUM(ScaleKind)
{
    using enum ScaleKind;
    static const Name<ScaleKind> names[] = {
        {None, "none", QT_TRANSLATE_NOOP("Postdesk", "No scale")},
        {Usb, "usb", QT_TRANSLATE_NOOP("Postdesk", "USB")},
        {Nci, "nci", QT_TRANSLATE_NOOP("Postdesk", "Serial, NCI")},
        {Toledo, "toledo", QT_TRANSLATE_NOOP("Postdesk", "Serial, Toledo")}};
    return names;
}

POSTDESK_NAMED_ENUM(SerialFraming)
{
    static const Name<SerialFraming> names[] = {
        {SerialFraming::SevenEven, "7e1", QT_TRANSLATE_NOOP("Postdesk", "7 bits, even parity")},
        {SerialFraming::EightNone, "8n1", QT_TRANSLATE_NOOP("Postdesk", "8 bits, no parity")},
        {SerialFraming::SevenOdd, "7o1", QT_TRANSLATE_NOOP("Postdesk", "7 bits, odd parity")}};
    return names;
}

POSTDESK_NAMED_ENUM(Language)
{
    static const Name<Language> names[] = {
        {Language::System, "system", QT_TRANSLATE_NOOP("Postdesk", "System default")},
        {Language::English, "en", QT_TRANSLATE_NOOP("Postdesk", "English")},
        {Language::Spanish, "es", QT_TRANSLATE_NOOP("Postdesk", "Español")}};
    return names;
}

QString typedWeight(Weight weight, Units units)
{
    if (units == Units::Metric)
        return decimalText(weight.steps(), Weight::grams(1).steps(), 0) + " g";
    const qint64 hundredths = weight.roundedUpIn(Weight::milliounces(10));
    const QString ounces = decimalText(hundredths % 1600, 100, 2) + " oz";
    return hundredths < 1600 ? ounces
                             : QString::number(hundredths / 1600) + " lb"
                                   + (hundredths % 1600 == 0 ? QString() : u' ' + ounces);
}

QString typedSize(const Size &size)
{
    QStringList sides;
    for (const Length side : size.sides())
        sides.append(decimalText(side.steps(), Length::inches(1).steps(), 3));
    return sides.join(u'x') + " in";
}

} // namespace postdesk
