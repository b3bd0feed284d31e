// The To of a quote: a country; or a ZIP code or city, with the list of its ZIP codes.
#pragma once

#include "core/service/quote_destination.h"
#include "ui/widgets/field.h"

namespace postdesk {

class Fold;
class ZipPicker;

class DestinationField : public QWidget
{
public:
    DestinationField(const PostalService &service, Reach reach);

    Field *field() const { return m_field; }

    /// Empty while it is missing or wrong. Updates the line under the field.
    std::optional<Destination> read(const std::optional<Zip> &from);

    /// What the last read() knows of the address. A ZIP code that only stands for a city is left
    /// out.
    const Address &address() const { return m_address; }

    /// "60606", "Chicago, IL" or "Japan".
    const QString &name() const { return m_name; }

private:
    std::optional<Destination> readCountry();
    void listZips(const QuoteDestination &to, const std::optional<Zip> &from);

    const PostalService &m_service;
    Reach m_reach;
    Field *m_field;
    ZipPicker *m_zips;
    Fold *m_zipsFold;
    Address m_address;
    QString m_name;
};

} // namespace postdesk
