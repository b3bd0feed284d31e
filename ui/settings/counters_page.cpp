#include "counters_page.h"

#include "ui/widgets/dialogs.h"
#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/result_bar.h"

#include <QDir>
#include <QPushButton>

namespace postdesk {

CountersPage::CountersPage(Workspace &workspace)
    : m_workspace(workspace),
      m_server(new Field("server", Tr::tr("PostgreSQL server"), Tr::tr("user@host/database"))),
      m_password(new Field("ledgerPassword", Tr::tr("Password"))),
      m_certificate(
          new Field("certificate",
                    Tr::tr("The server's certificate file, if this system does not trust it"))),
      m_place(namedLabel("ledgerPlace", "strong")),
      m_state(namedLabel("sharingState")),
      m_join(actionButton(
          "joinServer", {}, {}, [this] { join(); }, "primary")),
      m_leave(actionButton("leaveServer", Tr::tr("Stop sharing…"), {}, [this] {
          confirm(*this, Stake::Loss,
                  Tr::tr("Go back to this counter's own History? Labels that were bought since it "
                         "joined stay on the server, and this counter will not know of them."),
                  Tr::tr("Stop sharing"), [this] {
                      m_workspace.sharing.leave();
                      showText(m_state, {});
                      showPlace();
                  });
      }))
{
    Settings &settings = workspace.settings;
    auto *name = new Field("counterName", Tr::tr("This counter's name, which its labels record"));
    name->setText(settings.counterName());
    connect(name, &Field::changed, this,
            [name, &settings] { settings.setCounterName(name->text()); });
    m_server->setText(workspace.sharing.isOn() ? settings.ledgerServer().toString() : QString());
    m_certificate->setText(settings.ledgerServer().certificate);
    m_password->edit()->setEchoMode(QLineEdit::Password);
    for (Field *field : {m_server, m_password, m_certificate})
        connect(field, &Field::entered, m_join, &QPushButton::click);
    setLayout(column(
        space::small,
        {plainLabel(Tr::tr("Several counters"), "heading"),
         plainLabel(Tr::tr("Counters that join one server share History, orders, saved boxes, "
                           "imported prices and USPS's hourly limit. Joining copies this counter's "
                           "History there, checks the copy, and leaves the original."),
                    "muted"),
         m_place, name, fieldRow({{m_server, 2}, {m_password, 1}}), m_certificate,
         row(space::small, {m_join, m_leave, Stretch()}), m_state}));
    showPlace();
}

void CountersPage::showPlace()
{
    const bool shared = m_workspace.sharing.isOn();
    m_place->setText(shared ? Tr::tr("History is shared, at %1.")
                                  .arg(m_workspace.settings.ledgerServer().toString())
                            : Tr::tr("This counter has a History of its own."));
    m_join->setText(shared ? Tr::tr("Connect again") : Tr::tr("Copy History and join"));
    m_leave->setHidden(!shared);
}

void CountersPage::join()
{
    m_server->showNote({});
    m_certificate->showNote({});
    const auto server = LedgerServer::parse(m_server->text(), m_certificate->text());
    if (!server) {
        showAtField(*this, server.error());
        return;
    }
    m_join->setEnabled(false);
    showBar(m_state, Tr::tr("Copying and checking…"), "infoBar");
    m_joining = m_workspace.sharing.join(*server, m_password->edit()->text());
    m_joining->then([this](const Result<LedgerCopy> &copy) {
        m_join->setEnabled(true);
        showResult(
            m_state, copy.map([](const LedgerCopy &) {}),
            joinFilled({copy.value_or(LedgerCopy()).text(),
                        m_password->text().isEmpty() ? QString()
                                                     : m_workspace.service.accounts().problem()}));
        showPlace();
    });
}

} // namespace postdesk
