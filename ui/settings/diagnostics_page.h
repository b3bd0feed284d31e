// Settings: recent requests and replies, to copy into a support mail.
#pragma once

#include "core/service/postal_service.h"

#include "core/config/event_log.h"
#include <QWidget>

class QPlainTextEdit;

namespace postdesk {

class DiagnosticsPage : public QWidget
{
public:
    DiagnosticsPage(PostalService &service, const EventLog &log);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void refresh();

    PostalService &m_service;
    QPlainTextEdit *m_text;
};

} // namespace postdesk
