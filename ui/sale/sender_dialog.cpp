#include "sender_dialog.h"

#include "core/counter/sale_lines.h"
#include "ui/widgets/address_editor.h"
#include "ui/widgets/customer_list.h"
#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QDialog>
#include <QPushButton>

namespace postdesk {

void askForSender(QWidget &parent, Workspace &workspace)
{
    auto *dialog = new QDialog(&parent);
    dialog->setObjectName("senderDialog");
    dialog->setWindowTitle(Tr::tr("The sender"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto *editor = new AddressEditor(workspace.addresses);
    editor->setAsksForContact(true);
    editor->setBoxLines(3);
    editor->setAddress(workspace.sales.current().sender.value_or(Address()));
    new CustomerList(*editor, [&workspace](const QString &typed) {
        return workspace.sales.read(workspace.labels.environment(),
                                    [typed](SaleStore store) { return store.senders(typed); });
    });
    QLabel *problem = namedLabel("senderProblem", "errorBar");
    problem->hide();
    const auto take = [=, &workspace] {
        const auto sender = editor->problem().isEmpty()
                                ? checkedSender(editor->address(), workspace.service)
                                : badInput(editor->problem());
        showText(problem, problemOf(sender));
        if (!sender) {
            pointAtField(*editor, sender.error());
            return;
        }
        workspace.sales.setSender(*sender);
        dialog->accept();
    };
    QPushButton *accept =
        actionButton("saveSender", Tr::tr("Use this sender (F9)"), Qt::Key_F9, take, "primary");
    QObject::connect(editor, &AddressEditor::entered, accept, [accept] { accept->setFocus(); });
    QPushButton *shop =
        actionButton("shopSends", Tr::tr("The shop is the sender"), {}, [dialog, &workspace] {
            workspace.sales.setSender({});
            dialog->accept();
        });
    QVBoxLayout *layout =
        column(space::small, {plainLabel(Tr::tr("Type the customer's name and address. An earlier "
                                                "sender is offered by name or phone.")),
                              editor, problem,
                              row(space::small, {Stretch(), accept, shop,
                                                 actionButton("cancelSender", Tr::tr("Go back"), {},
                                                              [dialog] { dialog->reject(); })})});
    layout->setContentsMargins(space::large, space::medium, space::large, space::medium);
    dialog->setLayout(layout);
    dialog->setMinimumWidth(dialog->fontMetrics().averageCharWidth() * 70);
    dialog->open();
    editor->setFocus();
}

QString senderText(const std::optional<Address> &sender)
{
    return sender ? Tr::tr("Sender: %1").arg(sender->lines().join(", "))
                  : Tr::tr("Your shop is the sender.");
}

} // namespace postdesk
