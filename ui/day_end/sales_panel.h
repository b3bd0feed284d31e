// The counter's sales and drop-offs of today. Hidden while the period has none.
#pragma once

#include "core/counter/sales_report.h"
#include "core/workspace/workspace.h"
#include <QWidget>

class QLabel;

namespace postdesk {

class SalesPanel : public QWidget
{
public:
    explicit SalesPanel(Workspace &workspace);

    /// The export has the days from `first` to today.
    void refresh(QDate first);

private:
    void showToday(const Result<SalesReport> &report);
    void save(const QString &path);

    Workspace &m_workspace;
    QLabel *m_sales, *m_dropOffs, *m_state;
    QDate m_first;
    SalesReport m_today;
    Reply<std::pair<SalesReport, bool>> m_reading;
    Reply<void> m_saving;
};

} // namespace postdesk
