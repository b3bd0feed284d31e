// The clerk's question about what a package holds, and its answers.
#pragma once

#include "catalog.h"
#include <set>

namespace postdesk {

enum class Inside {
    NotAsked,
    NoneOfThese,
    Liquid,
    Fragile,
    Perishable,
    BatteryInDevice,
    GroundOnly,
    Hazardous
};
POSTDESK_NAMED_ENUM(Inside);

QString contentsQuestion();
/// What the answer means for the price and the services.
std::set<Trait> traitsOf(Inside answer);
/// The answer that these traits stand for.
Inside insideOf(const std::set<Trait> &traits);

} // namespace postdesk
