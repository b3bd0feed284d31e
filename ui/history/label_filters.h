// What History is asked to list: words, a period, and a kind of trouble.
#pragma once

#include "core/ledger/label_listing.h"
#include <QWidget>

class QComboBox;

namespace postdesk {

class Choice;
class Field;

class LabelFilters : public QWidget
{
    Q_OBJECT
public:
    LabelFilters();

    /// Fails while a date is wrong.
    Result<LabelListing> read(const QDateTime &now);

    /// Searches all labels for `text`.
    void reset(const QString &text);
    bool isSet() const;

signals:
    void changed();
    void entered();

private:
    enum Period { AnyTime, Today, Week, Month, Between };

    Field *m_search, *m_from, *m_until;
    QComboBox *m_period;
    Choice *m_filter;
    QWidget *m_dates;
};

} // namespace postdesk
