#include "box_dialog.h"

#include "core/model/quote_text.h"
#include "ui/widgets/look.h"
#include "ui/widgets/table.h"
#include <QDialog>
#include <QPushButton>

namespace postdesk {

void askForBox(QWidget &parent, const QList<BoxOption> &options,
               const std::function<void(const BoxOption &)> &picked)
{
    auto *dialog = new QDialog(&parent);
    dialog->setObjectName("boxDialog");
    dialog->setWindowTitle(Tr::tr("Compare boxes"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QTreeWidget *list = table("boxes", Tr::tr("Compare boxes"),
                              {Tr::tr("Box"), Tr::tr("Service"), Tr::tr("Shipping"),
                               Tr::tr("Box price"), Tr::tr("Total")},
                              1);
    for (const BoxOption &option : options) {
        auto *item = new QTreeWidgetItem(
            list, {option.box.name, labelOf(option.offer.service), option.shipping.display(),
                   option.box.price.display(), option.total().display()});
        for (const int amount : {2, 3, 4})
            item->setTextAlignment(amount, Qt::AlignRight | Qt::AlignVCenter);
    }
    list->setCurrentItem(list->topLevelItem(0));
    list->setMinimumHeight(list->fontMetrics().lineSpacing() * 12);
    QObject::connect(dialog, &QDialog::accepted, &parent,
                     [=] { picked(options[list->currentIndex().row()]); });
    QObject::connect(list, &QTreeWidget::itemDoubleClicked, dialog, &QDialog::accept);
    QPushButton *accept = actionButton(
        "takeBox", Tr::tr("Add to total (F8)"), Qt::Key_F8, [dialog] { dialog->accept(); },
        "primary");
    QVBoxLayout *layout = column(
        space::small,
        {plainLabel(Tr::tr("The item fits these, at published prices. Each box's own weight is "
                           "added. Your boxes and their prices are in Settings.")),
         list,
         row(space::small,
             {Stretch(), accept,
              actionButton("cancelBox", Tr::tr("Go back"), {}, [dialog] { dialog->reject(); })})});
    layout->setContentsMargins(space::large, space::medium, space::large, space::medium);
    dialog->setLayout(layout);
    accept->setDefault(true);
    dialog->setMinimumWidth(dialog->fontMetrics().averageCharWidth() * 100);
    dialog->open();
    list->setFocus();
}

} // namespace postdesk
