#include "locator_xml.h"

#include "core/model/office_text.h"
#include "core/sources/live/address_findings.h"

#include <QXmlStreamWriter>

namespace postdesk {

namespace {

DayHours spansIn(const QDomElement &day)
{
    DayHours spans;
    QTime open;
    for (const QDomElement &element : childrenOf(day)) {
        const QTime time = QTime::fromString(element.text().trimmed(), Qt::ISODate);
        if (element.tagName() == u"Open")
            open = time;
        else if (time.isValid())
            spans.append({std::exchange(open, {}), time});
    }
    return spans;
}

OfficeService hoursIn(const QDomElement &set)
{
    OfficeService service{set.attribute("name"), std::array<DayHours, 7>(),
                          QDate::fromString(childText(set, "Starting"), Qt::ISODate),
                          QDate::fromString(childText(set, "Ending"), Qt::ISODate)};
    size_t index = 0;
    for (const char *day : {"MO", "TU", "WE", "TH", "FR", "SA", "SU"})
        (*service.week)[index++] = spansIn(set.firstChildElement(day));
    return service;
}

Office officeIn(const QDomElement &location)
{
    const auto field = [&location](const char *name) { return childText(location, name); };
    Office office{.name = field("LocationName"),
                  .address = {.street = field("Address2"),
                              .unit = field("Address1"),
                              .city = field("City"),
                              .state = field("State"),
                              .zip = field("ZIP5"),
                              .zip4 = field("ZIP4")},
                  .temporarilyClosed = field("TemporarilyClosed") == u"Y",
                  .closedSince = QDate::fromString(field("TemporarilyClosedDate"), Qt::ISODate)};
    for (const QDomElement &set : childrenOf(location.firstChildElement("Hours"), "Set"))
        office.services.append(hoursIn(set));
    for (const QDomElement &service : childrenOf(location.firstChildElement("Services"), "Service"))
        office.services.append({service.attribute("name")});
    addFact(office.details, "type", Tr::tr("Kind"), field("LocationSubType"));
    addFact(office.details, "parking", Tr::tr("Parking"), serviceName(field("Parking")));
    return office;
}

} // namespace

QList<RequestTag> locatorFilters()
{
    return {{"FacilityType",
             QT_TRANSLATE_NOOP("Postdesk", "Kind of facility"),
             {{"PO", QT_TRANSLATE_NOOP("Postdesk", "Post office")}}},
            {"Service",
             QT_TRANSLATE_NOOP("Postdesk", "Service"),
             {{"GIFTCARDS", QT_TRANSLATE_NOOP("Postdesk", "Gift cards")},
              {"LBRORETAIL", QT_TRANSLATE_NOOP("Postdesk", "Label Broker at the counter")},
              {"LBROSSK", QT_TRANSLATE_NOOP("Postdesk", "Label Broker at a kiosk")}}},
            {"Hours",
             QT_TRANSLATE_NOOP("Postdesk", "Open"),
             {{"ALL", QT_TRANSLATE_NOOP("Postdesk", "At any time")},
              {"24HR", QT_TRANSLATE_NOOP("Postdesk", "24 hours")},
              {"SATURDAY", QT_TRANSLATE_NOOP("Postdesk", "On Saturday")},
              {"SUNDAY", QT_TRANSLATE_NOOP("Postdesk", "On Sunday")},
              {"AFTER5PM", QT_TRANSLATE_NOOP("Postdesk", "After 5:00 PM")}}}};
}

Result<XmlCall> locatorCall(const OfficeSearch &search)
{
    constexpr int longestLocatorCity = 21;
    Address near = search.near;
    // The ZIP code stands for it, and the user may never have typed it.
    if (near.city.size() > longestLocatorCity && !near.zip.isEmpty())
        near.city.clear();
    const auto fits = checkLengths({{"near", near.firm, 32},
                                    {"near", near.unit, 32},
                                    {"near", near.street, 32},
                                    {"near", near.city, longestLocatorCity},
                                    {"near", near.urbanization, 28}});
    return fits
        .and_then(
            [&] { return resolveTags(locatorFilters(), {{"FacilityType", "PO"}}, search.filters); })
        .map([&](const TagValues &filters) {
            const QueryItems elements{{"Revision", "1"},
                                      {"FirmName", near.firm},
                                      {"Address1", near.unit},
                                      {"Address2", near.street},
                                      {"City", near.city},
                                      {"State", near.state},
                                      {"ZIP5", near.zip},
                                      {"ZIP4", near.zip4},
                                      {"Urbanization", near.urbanization},
                                      {"Radius", QString::number(search.radiusMiles)},
                                      {"MaxLocations", QString::number(search.count)}};
            return XmlCall{"POLocatorV2Ext", "POLocatorV2Ext",
                           [elements, filters](QXmlStreamWriter &writer) {
                               for (const auto &[name, value] : elements) {
                                   if (!value.isEmpty())
                                       writer.writeTextElement(name, value);
                               }
                               writer.writeStartElement("Filters");
                               for (const RequestTag &filter : locatorFilters()) {
                                   if (filters.contains(filter.id))
                                       writer.writeTextElement(filter.id, filters[filter.id]);
                               }
                               writer.writeEndElement();
                           }};
        });
}

QList<Office> parseLocator(const QDomElement &root)
{
    QList<Office> offices;
    for (const QDomElement &location :
         childrenOf(root.firstChildElement("Locations"), "Location").mid(0, mostOffices))
        offices.append(officeIn(location));
    return offices;
}

} // namespace postdesk
