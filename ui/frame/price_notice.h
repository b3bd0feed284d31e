// The bar that tells, once, of a coming change of prices, and what the weekly check found.
#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace postdesk {

class PriceNotice : public QWidget
{
    Q_OBJECT

public:
    explicit PriceNotice(Workspace &workspace);

    /// Starts the weekly check, if it is due, and looks again every hour.
    void watch();

signals:
    void comparisonRequested();
    void checkRequested();

private:
    void look();
    void refresh();
    void dismiss();

    Workspace &m_workspace;
    QLabel *m_text;
    QPushButton *m_open;
    /// The first day of the change that the bar tells of.
    QDate m_coming;
    /// What the weekly check has to say, until it is dismissed.
    QString m_finding;
    Reply<FoundPrices> m_checking;
};

} // namespace postdesk
