#include "shop_dialog.h"

#include "address_editor.h"
#include "field.h"
#include "look.h"
#include "parts.h"
#include <QDialog>
#include <QPushButton>

namespace postdesk {

void askForShop(QWidget &parent, Workspace &workspace, const std::function<void()> &stored)
{
    auto *dialog = new QDialog(&parent);
    dialog->setObjectName("shopDialog");
    dialog->setWindowTitle(Tr::tr("Your address"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto *editor = new AddressEditor(workspace.addresses);
    editor->setAsksForContact(true);
    editor->setBoxLines(3);
    const QList<Address> shops = workspace.settings.shopAddresses();
    editor->setAddress(shops.value(0, {.zip = workspace.settings.originZip()}));
    QLabel *problem = namedLabel("shopProblem", "errorBar");
    problem->hide();

    const auto save = [=, &workspace] {
        const auto outcome = workspace.storeShop(editor->address(), shops.isEmpty() ? -1 : 0);
        showText(problem, problemOf(outcome));
        if (outcome)
            dialog->accept();
    };
    QPushButton *accept = actionButton("saveShop", Tr::tr("Save my address"), {}, save, "primary");
    QObject::connect(editor, &AddressEditor::entered, accept, [accept] { accept->setFocus(); });
    QObject::connect(dialog, &QDialog::accepted, &parent, stored, Qt::QueuedConnection);
    QVBoxLayout *layout = column(
        space::small,
        {plainLabel(
             Tr::tr("Labels need your shop's name and address. Postdesk keeps them in Settings.")),
         editor, problem,
         row(space::small,
             {Stretch(), accept,
              actionButton("cancelShop", Tr::tr("Go back"), {}, [dialog] { dialog->reject(); })})});
    layout->setContentsMargins(space::large, space::medium, space::large, space::medium);
    dialog->setLayout(layout);
    dialog->setMinimumWidth(dialog->fontMetrics().averageCharWidth() * 70);
    dialog->open();
    editor->setFocus();
}

} // namespace postdesk
