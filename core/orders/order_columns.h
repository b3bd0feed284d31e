// Which column of a file holds what, and the shops' layouts that are recognized.
#pragma once

#include "core/model/names.h"
#include "core/tables/sheet.h"

#include <QJsonObject>

#include <QSet>
#include <array>

namespace postdesk {

enum class OrderField {
    Id,
    Name,
    FirstName,
    LastName,
    Firm,
    Street,
    Street2,
    Street3,
    Urbanization,
    City,
    State,
    Zip,
    Country,
    Phone,
    Email,
    Weight,
    Pounds,
    Ounces,
    Kilograms,
    Grams,
    Size,
    Length,
    Width,
    Height,
    Service,
    Packaging,
    Method,
    Sku,
    Item,
    Quantity,
    Value,
    ItemPounds,
    ItemOunces,
    TariffCode,
    Origin,
    Note,
    Key,
    Insurance,
    InsuredValue,
    Signature,
    Hazmat,
    Perishable,
    Extras,
    Form,
    Traits,
    Status,
    PaymentStatus,
    Shipped,
    Canceled,
    Refund,
    Currency,
    ItemWeight,
    WeightUnit,
    SizeUnit,
    Questions,
    Ties
};
POSTDESK_NAMED_ENUM(OrderField);

enum class Layout {
    Shopify,
    Etsy,
    Ebay,
    Amazon,
    PayPal,
    WooCommerce,
    ClickNShip,
    PirateShip,
    Plain
};
POSTDESK_NAMED_ENUM(Layout);

struct OrderColumns {
    Layout layout = Layout::Plain;
    /// The number of the heading's row; 0 if the file has none.
    int headingRow = 0;
    QStringList headings;
    /// For each field, its columns. The first that is filled counts.
    std::array<QList<int>, size_t(OrderField::Ties) + 1> places;
    /// From a row above the heading: whose each column is, such as "From" or "To".
    QStringList groups;
    /// Columns that a person has mapped or left out, so that nothing is asked about them.
    QSet<int> settled;
    /// Those whose contents show that they are not what their headings suggest, as a shirt's size.
    QSet<int> harmless;
    /// "in" or "cm", if a person has said.
    QString sizeUnit;

    QList<int> &operator[](OrderField field) { return places[size_t(field)]; }
    const QList<int> &operator[](OrderField field) const { return places[size_t(field)]; }
    bool has(OrderField field) const { return !(*this)[field].isEmpty(); }

    /// A shop writes these headings, and not a person.
    bool isOfAShop() const { return layout != Layout::Plain && layout != Layout::PirateShip; }
    std::optional<OrderField> fieldOf(int column) const;
    /// As a person asks. With no field, the column is ignored.
    void assign(int column, std::optional<OrderField> field);
    /// A person has seen the mapping and says that it is right.
    void confirm();
    /// With its group.
    QString nameOf(int column) const;

    /// Says what is lacking to address a parcel.
    Result<void> check() const;

    /// The same for files with the same headings.
    QString signature() const;
    QJsonObject stored() const;
};

/// The user's own mappings, by signature.
using ColumnMemory = QMap<QString, QJsonObject>;

/// Finds the heading among the first rows. If check() then fails, this is the best guess.
OrderColumns findColumns(const Sheet &head, const ColumnMemory &memory);

/// Takes the headings of this row for what they say.
OrderColumns columnsOf(const SheetRow &heading);

/// Takes them for what they say and for what the rows below hold. `above` may name groups.
OrderColumns columnsOf(const SheetRow &heading, const SheetRow &above, const Sheet &below);

} // namespace postdesk
