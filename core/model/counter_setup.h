// The counter's scale, boxes and language, as Settings holds them.
#pragma once

#include "names.h"
#include "size.h"
#include "weight.h"
#include <array>

namespace postdesk {

enum class ScaleKind { None, Usb, Nci, Toledo };
POSTDESK_NAMED_ENUM(ScaleKind);

/// Data bits and parity, with one stop bit.
enum class SerialFraming { SevenEven, EightNone, SevenOdd };
POSTDESK_NAMED_ENUM(SerialFraming);

/// The usual speeds of serial scales, the likeliest first.
inline constexpr std::array<int, 5> scaleBauds{9600, 4800, 2400, 19200, 1200};

struct ScaleSetup {
    ScaleKind kind = ScaleKind::None;
    /// For a serial scale.
    QString port;
    /// For a Toledo scale that does not say its unit.
    bool inKilograms = false;
    int baud = 9600;
    SerialFraming framing = SerialFraming::SevenEven;

    bool operator==(const ScaleSetup &) const = default;
};

/// A box that the shop uses often.
struct Preset {
    QString name;
    Size size;
    /// What it weighs empty.
    Weight tare;
};

enum class Language { System, English, Spanish };
POSTDESK_NAMED_ENUM(Language);

/// "2 lb 3.1 oz" or "993 g", and "10x8x4in": as the fields read them back in any language.
QString typedWeight(Weight weight, Units units = Units::Us);
QString typedSize(const Size &size);

} // namespace postdesk
