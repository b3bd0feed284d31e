// libFuzzer's entry. POSTDESK_FUZZ names the family of parsers.
#include "tests/fuzz/families.h"

using namespace postdesk;
using namespace postdesk::test;

extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
    static int argumentCount = 0;
    static const QCoreApplication application(argumentCount, nullptr);
    static Desk desk;
    static const auto fuzz = std::map<QByteArray, void (*)(Desk &, const QByteArray &)>{
        {"typed", fuzzTypedValues}, {"addresses", fuzzAddresses}, {"scales", fuzzScales},
        {"json", fuzzJsonReplies},  {"xml", fuzzXmlReplies},      {"prices", fuzzPriceFiles},
        {"zones", fuzzZoneFiles},   {"orders", fuzzOrderFiles},   {"workbooks", fuzzWorkbooks},
        {"labels", fuzzLabels}}.at(qgetenv("POSTDESK_FUZZ"));
    fuzz(desk, QByteArray(data, qsizetype(size)));
    return 0;
}
