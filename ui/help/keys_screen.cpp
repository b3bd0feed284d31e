#include "ui/help/keys_screen.h"

#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/table.h"

namespace postdesk {

KeysScreen::KeysScreen()
{
    const QList<QStringList> keys{
        {Tr::tr("Everywhere"), "Ctrl+1 … Ctrl+9, Ctrl+0",
         Tr::tr("The other screens, in the sidebar's order")},
        {{}, "Ctrl+B, Ctrl+,", Tr::tr("Orders; Settings")},
        {{}, "Tab, Enter", Tr::tr("Next field")},
        {{}, "Esc", Tr::tr("Next customer")},
        {{}, "Alt+1 … Alt+9", Tr::tr("A preset box")},
        {{}, "Ctrl+T", Tr::tr("Tare: take what is on the scale for zero")},
        {{}, Tr::tr("Scan a label"), Tr::tr("Open it in History")},
        {{}, "Ctrl+Q", Tr::tr("Quit")},
        {Tr::tr("Quotes"), "F2", Tr::tr("Retail or commercial prices")},
        {{}, "F5, F6, F7", Tr::tr("Ask the live source; go to the list; see all that it said")},
        {{}, "F8", Tr::tr("Add the selected price to the customer's total")},
        {{}, "Ctrl+P", Tr::tr("Add it, and print the slip")},
        {{}, "F9", Tr::tr("Ship it")},
        {Tr::tr("Address"), "F2, F8, F9", Tr::tr("Typed or corrected; copy it; quote to it")},
        {Tr::tr("Post offices"), "F8, Ctrl+P", Tr::tr("Directions; print a slip")},
        {Tr::tr("Ship and Returns"), "F9", Tr::tr("Buy and print the label")},
        {Tr::tr("Orders"), "Ctrl+O, Ctrl+V", Tr::tr("Open a shop's export; paste rows")},
        {{}, "Enter, F2, F4, F6", Tr::tr("Next problem; change a cell; the items; the weight")},
        {{}, "Delete, Ctrl+D, F5", Tr::tr("Take off the list; once more; sort again")},
        {{}, "Ctrl+Z, Ctrl+Shift+Z", Tr::tr("Undo; redo")},
        {{}, "F9, F8, Ctrl+P", Tr::tr("Buy; pause; print")},
        {Tr::tr("Labels"), "Ctrl+P, Ctrl+S, Ctrl+M", Tr::tr("Print; save; save as an e-mail")}};
    QTreeWidget *list = table("keyList", Tr::tr("Keys"), {{}, {}, {}}, 2);
    list->setHeaderHidden(true);
    QFont bold = font();
    bold.setBold(true);
    for (const QStringList &key : keys)
        (new QTreeWidgetItem(list, {key[0] + "    ", key[1] + "    ", key[2]}))->setFont(0, bold);
    setFocusProxy(list);
    setLayout(column(space::medium, {plainLabel(Tr::tr("Keys"), "title"), list}));
    setContentsMargins(space::large, space::large, space::large, space::large);
    addKey(Qt::Key_Escape, [this] { emit finished(); });
}

void KeysScreen::enter()
{
    emit sourceChanged({});
    setFocus();
}

QString KeysScreen::keys() const
{
    return Tr::tr("Esc back");
}

} // namespace postdesk
