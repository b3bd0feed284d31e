#include "tests/support/orders.h"

#include "core/addresses/zip_directory.h"

#include <QRandomGenerator>

namespace postdesk::test {

QByteArray ordersFile(int count)
{
    QList<Place> places = ZipDirectory().all();
    // These need a customs form or another kind of street line; 569 is only for returned parcels.
    places.removeIf([](const Place &place) {
        return place.zip < u"01001" || place.zip.startsWith(u"569") || place.zip >= u"96200"
               || Zip::parse(place.zip)->isMilitary();
    });
    QRandomGenerator random(8);
    QByteArray file = "Order ID,Name,Address,City,State,ZIP,Weight,Size\n";
    const QStringList boxes{"6x4x2", "10x8x4", "12x10x8", "16x12x12"};
    for (int number = 1; number <= count; ++number) {
        const Place &place = places[random.bounded(places.size())];
        const int ounces = random.bounded(1, 320);
        file += QString("%1,Test Customer %1,%2 Example St,%3,%4,%5,%6 oz,%7\n")
                    .arg(number)
                    .arg(1 + number % 9000)
                    .arg(place.city, place.state, place.zip)
                    .arg(ounces)
                    .arg(boxes[number % boxes.size()])
                    .toUtf8();
    }
    return file;
}

Result<OrderImport> ordersIn(const QString &text)
{
    return OrderTable::fromText(text).and_then(readOrders);
}

void enterTestShop(Workspace &workspace)
{
    if (!workspace.storeShop(workspace.addresses.split(testShop).value(), -1))
        qFatal("The test shop was refused.");
}

} // namespace postdesk::test
