// Finds post offices, live or in the list: the built-in one, or an imported one.
#pragma once

#include "core/addresses/office_list.h"
#include "postal_service.h"

namespace postdesk {

class OfficeFinder
{
public:
    OfficeFinder(const QString &home, PostalService &postal)
        : m_postal(postal), m_list(home + "/offices.tsv")
    {}

    OfficeList &list() { return m_list; }

    /// Reads a ZIP code, a city or an address, and fills in the city and state.
    Result<Address> placeNamed(const QString &text) const;

    QList<RequestTag> filters(SourceKind source);

    /// Fails, with the way to USPS's locator, if `source` has no filters and `search` has some.
    Result<void> checkFiltersAreLive(const OfficeSearch &search, SourceKind source);
    /// The source's filters, or for a source that has none, those that a USPS key would give.
    QList<RequestTag> filtersToShow(SourceKind source);

    /// With no source named, the list stands in for one that fails.
    Reply<OfficeResults> find(const OfficeSearch &search, const QString &source = {});

    /// The list's answer. It comes at once if the list is loaded; find() never waits for that.
    Result<OfficeResults> findOffline(const OfficeSearch &search);

private:
    Reply<OfficeResults> findInList(const OfficeSearch &search);
    Reply<OfficeResults> standInFor(const Error &live, const OfficeSearch &search);
    void locate(OfficeResults &results, const OfficeSearch &search) const;

    PostalService &m_postal;
    OfficeList m_list;
};

Result<int> parseRadius(const QString &typed);
Result<int> parseOfficeCount(const QString &typed);

} // namespace postdesk
