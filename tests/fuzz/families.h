// Each function gives arbitrary bytes to one family of parsers, and uses what they accept.
#pragma once

#include "tests/support/desk.h"

namespace postdesk::test {

void fuzzTypedValues(Desk &desk, const QByteArray &bytes);
void fuzzAddresses(Desk &desk, const QByteArray &bytes);
void fuzzScales(Desk &desk, const QByteArray &bytes);
void fuzzJsonReplies(Desk &desk, const QByteArray &bytes);
void fuzzXmlReplies(Desk &desk, const QByteArray &bytes);
void fuzzPriceFiles(Desk &desk, const QByteArray &bytes);
void fuzzZoneFiles(Desk &desk, const QByteArray &bytes);
void fuzzOrderFiles(Desk &desk, const QByteArray &bytes);
void fuzzLabels(Desk &desk, const QByteArray &bytes);
void fuzzWorkbooks(Desk &desk, const QByteArray &bytes);

} // namespace postdesk::test
