#include "about.h"

#include "ui/widgets/dialogs.h"

namespace postdesk {

void showAbout(QWidget &parent, const Workspace &workspace)
{
    QStringList data;
    for (const Edition &edition : workspace.prices.book().editions())
        data.append(workspace.prices.describe(edition));
    data << workspace.prices.describeZones() << workspace.prices.describeSuspensions();
    const QStringList parts{
        "Postdesk " + QCoreApplication::applicationVersion(), data.join(u'\n'),
        Tr::tr("Postdesk is under the MIT license, and is not affiliated with the United States "
               "Postal Service. "
               "Its ZIP codes are from GeoNames (geonames.org), under CC BY 4.0.")};
    inform(parent, "postdesk", Tr::tr("About Postdesk"), parts.join("\n\n"));
}

} // namespace postdesk
