// USPS's numbers for extra services, and their prices in a reply.
#pragma once

#include "core/model/quote.h"
#include "core/model/quote_request.h"

namespace postdesk {

enum class CodeSet { Json, JsonInternational, Xml, XmlInternational };

/// Something that the user asked for, which USPS sells as one item.
struct WantedExtra {
    std::set<Extra> extras;
    /// The first is sent. A reply may price it under any, by mail class. Empty if the call has
    /// none.
    QList<int> codes;
    /// A fee that only some classes charge, so a reply may lack it.
    bool optional = false;
    /// The user gave the first code, so no other may take its place in a request.
    bool byHand = false;
    /// Other codes that a reply may bill declared contents under. The dearest one is the fee.
    QList<int> billedAs;
};

/// For the request's extras and contents, and for the codes in `chosen`, such as "108,110".
QList<WantedExtra> wantedExtras(const QuoteRequest &request, CodeSet codeSet,
                                const QString &chosen = {});

/// "108,110".
QString codesToSend(const QList<WantedExtra> &wanted);

/// What these codes stand for. The reverse of wantedExtras().
void applyJsonCodes(const QList<int> &codes, QuoteRequest &request);

/// An extra service as a reply lists it.
struct ListedExtra {
    int code = 0;
    QString name;
    Money price;
};

/// Adds what is wanted to `price`. What `listed` lacks is noted in the price as missing.
void addExtras(Price &price, const QList<WantedExtra> &wanted, const QList<ListedExtra> &listed);

} // namespace postdesk
