// Suggests tariff codes for some words. It fills nothing in until the user picks one.
#pragma once

#include "core/customs/tariff_directory.h"
#include "core/model/pending.h"
#include <QWidget>

class QLabel;
class QListWidget;

namespace postdesk {

class TariffList : public QWidget
{
    Q_OBJECT
public:
    TariffList();

    /// With no words, it is hidden.
    void suggestFor(const QString &words);

    /// Shows what a code that was typed or picked stands for.
    void explain(const QString &code);

    /// False if there is nothing to pick.
    bool focusList();

signals:
    void picked(const QString &code);

private:
    void refresh();

    QString m_words;
    QString m_code;
    QLabel *m_note;
    QListWidget *m_list;
    std::shared_ptr<const TariffDirectory> m_directory;
    Reply<std::shared_ptr<const TariffDirectory>> m_loading;
};

} // namespace postdesk
