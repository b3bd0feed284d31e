#include "whole_address.h"

#include "core/addresses/address_splitter.h"
#include "core/addresses/country_directory.h"
#include "core/model/tr.h"
#include "headings.h"

namespace postdesk {

QList<Doubt> splitWholeAddress(Address &to, bool namesBuyer)
{
    // It fills its index of cities on first use, so threads cannot share one.
    thread_local const ZipDirectory zips;
    thread_local const CountryDirectory countries;
    const QString country =
        !to.country.isEmpty() && (to.country.size() <= 3 || countries.isAbroad(to.country))
            ? countries.find(to.country)
                  .map([](const Country &found) {
                      return found.domesticZip ? QString() : found.code;
                  })
                  .value_or(QString())
            : QString();
    auto split = splitAddress(to.street, zips, country);
    if (!split || (split->city.isEmpty() && split->zip.isEmpty()))
        return {};
    QList<Doubt> questions;
    if (!split->splitDoubt.isEmpty())
        questions.append({DoubtCode::Address, std::exchange(split->splitDoubt, {})});
    // A buyer's name gives way to the one in the address. Otherwise the file's own name and
    // unit count, and what the address has in their place is kept.
    if (!to.name.isEmpty() && !namesBuyer && essence(split->name) != essence(to.name))
        split->attention = joinFilled({std::exchange(split->name, {}), split->attention}, ", ");
    if (!essence(split->unit).contains(essence(to.unit)))
        split->unit = joinFilled({split->unit, to.unit});
    for (const auto field : {&Address::name, &Address::firm, &Address::state, &Address::country,
                             &Address::phone, &Address::email}) {
        if (((*split).*field).isEmpty())
            (*split).*field = to.*field;
    }
    split->zip = split->postalCode();
    split->zip4.clear();
    to = *split;
    return questions;
}

} // namespace postdesk
