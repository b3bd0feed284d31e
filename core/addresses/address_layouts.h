// How each country writes its addresses: fields, postcodes, regions and the order of lines.
#pragma once

#include "core/model/address.h"
#include <QRegularExpression>

namespace postdesk {

struct Region {
    /// As it is printed.
    QString name;
    /// A pattern for the beginning of its postcodes, or empty.
    QString postcodes;
};

struct AddressLayout {
    QString country;
    QString name;
    /// %N name, %O company, %A street lines, %C city, %S region, %Z postcode, %n a new line.
    QString lines;
    /// By the same letters.
    QString required;
    /// For a whole postcode. Empty where there are none.
    QString postcode;
    QString example;
    QString cityKind, regionKind, postcodeKind;
    /// Those of the post's own list.
    QList<Region> regions;
    /// Every spelling of those, and of counties and the like that the post does not need.
    QHash<QString, Region> spellings;

    bool has(char field) const { return lines.contains(QString(u'%') + field); }
    bool needs(char field) const { return required.contains(field); }
    bool putsPostcodeFirst() const { return has('Z') && lines.indexOf("%Z") < lines.indexOf("%C"); }
    bool isPostcode(const QString &text) const;
    std::optional<Region> regionNamed(const QString &text) const;
    /// Those that the postcode can be in.
    QStringList regionsOf(const QString &code) const;

    // What a form calls its fields.
    QString cityLabel() const;
    QString regionLabel() const;
    QString postcodeLabel() const;
};

/// By ISO code. An unknown country has the plainest layout.
const AddressLayout &addressLayoutOf(const QString &country);

/// As on an envelope, in its country's order and with the country's name.
QStringList printedLines(const Address &address);

} // namespace postdesk
