#include "customer_list.h"

#include "address_editor.h"
#include "core/shipping/repeats.h"
#include <QAbstractItemView>
#include <QCompleter>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QStringListModel>

namespace postdesk {

CustomerList::CustomerList(AddressEditor &editor, LabelOffice &office)
    : CustomerList(editor, [&office](const QString &typed) {
          return office.front(office.environment()).ask([typed](Ledger &ledger) {
              return earlierCustomers(ledger, typed);
          });
      })
{}

CustomerList::CustomerList(AddressEditor &editor, Finder find)
    : QObject(&editor), m_editor(editor), m_find(std::move(find))
{
    auto *name = editor.findChild<QLineEdit *>("name");
    auto *box = editor.findChild<QPlainTextEdit *>("address");
    // An address that is there already must not be replaced by a stray key.
    connect(name, &QLineEdit::textEdited, this, [this, name] {
        search(*name, m_editor.address().street.isEmpty() ? name->text() : QString());
    });
    connect(box, &QPlainTextEdit::textChanged, this, [this, box] {
        const QString typed = box->toPlainText();
        const bool isName = std::ranges::none_of(
            typed, [](QChar letter) { return letter.isDigit() || letter == u'\n'; });
        const bool isPhone = std::ranges::none_of(
            typed, [](QChar letter) { return letter.isLetter() || letter == u'\n'; });
        search(*box, isName || isPhone ? typed : QString());
    });
    if (auto *phone = editor.findChild<QLineEdit *>("phone"))
        connect(phone, &QLineEdit::textEdited, this, [this, phone] {
            search(*phone, m_editor.address().street.isEmpty() ? phone->text() : QString());
        });
}

void CustomerList::search(QWidget &box, const QString &typed)
{
    if (typed.isEmpty()) {
        m_searching.reset();
        list(box, {});
        return;
    }
    m_searching = m_find(typed);
    m_searching->then([this, &box](const Result<QList<Address>> &customers) {
        list(box, customers.value_or(QList<Address>()));
    });
}

void CustomerList::list(QWidget &box, const QList<Address> &customers)
{
    m_listed = customers;
    if (customers.isEmpty() || box.window()->focusWidget() != &box || !box.isVisible()) {
        if (m_completer)
            m_completer->popup()->hide();
        return;
    }
    if (!m_completer) {
        m_completer = new QCompleter(new QStringListModel(this), this);
        m_completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
        m_completer->popup()->setObjectName("customers");
        m_completer->popup()->installEventFilter(this);
        connect(m_completer, qOverload<const QModelIndex &>(&QCompleter::activated), this,
                [this](const QModelIndex &index) { take(index.row()); });
    }
    QStringList rows;
    for (const Address &customer : customers)
        rows.append(joinFilled(customer.lines() << customer.country, ", "));
    static_cast<QStringListModel *>(m_completer->model())->setStringList(rows);
    m_completer->setWidget(&box);
    m_completer->complete(QRect(0, 0, m_editor.width(), box.height()));
    // Nobody is marked, since a new customer can have an old one's name.
    m_completer->popup()->setCurrentIndex({});
}

void CustomerList::take(int row)
{
    if (row < 0 || row >= m_listed.size())
        return;
    m_searching.reset();
    m_editor.setAddress(m_listed[row]);
    emit m_editor.entered();
}

bool CustomerList::eventFilter(QObject *watched, QEvent *event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
    QAbstractItemView *popup = m_completer->popup();
    if (key == Qt::Key_Down || key == Qt::Key_Up) {
        const int count = int(m_listed.size());
        const int row = popup->currentIndex().row();
        popup->setCurrentIndex(popup->model()->index(
            key == Qt::Key_Down ? (row + 1) % count : (std::max(row, 0) + count - 1) % count, 0));
        return true;
    }
    if (key != Qt::Key_Tab && key != Qt::Key_Return && key != Qt::Key_Enter
        && key != Qt::Key_Escape)
        return QObject::eventFilter(watched, event);
    const int row = key == Qt::Key_Escape ? -1 : popup->currentIndex().row();
    m_searching.reset();
    popup->hide();
    if (row >= 0)
        take(row);
    else if (key != Qt::Key_Escape)
        QCoreApplication::sendEvent(m_completer->widget(), event);
    return true;
}

} // namespace postdesk
