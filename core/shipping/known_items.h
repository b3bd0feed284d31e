// The items of earlier customs forms, so that nothing is typed twice.
#pragma once

#include "core/ledger/ledger.h"
#include "core/model/customs.h"

namespace postdesk {

struct KnownItems {
    /// By description, in lower case.
    QMap<QString, CustomsItem> items;
    /// As each was last sold to the European Union.
    QMap<QString, Trade> trades;

    static Result<KnownItems> load(Ledger &ledger);
    static Result<void> remember(Ledger &ledger, const CustomsForm &form);
    /// Fills in the European Union's details where the form has none.
    void complete(CustomsForm &form) const;
};

} // namespace postdesk
