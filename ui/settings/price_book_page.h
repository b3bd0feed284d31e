// The prices, surcharges, zones and suspensions in use, and the ways to bring them up to date.
#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPushButton;
class QScrollArea;
class QStackedLayout;

namespace postdesk {

class ComingPricesCard;
class ImportReview;

class PriceBookPage : public QWidget
{
    Q_OBJECT

public:
    explicit PriceBookPage(Workspace &workspace);

    void importPrices(const QStringList &files);
    void checkForPrices();
    void showComingPrices();

signals:
    void pricesChanged();

protected:
    void showEvent(QShowEvent *event) override;

private:
    using Removal = std::function<Result<void>()>;

    QWidget *createEditions();
    void list();
    void addEntry(const QString &text, Removal removal);
    void chooseFiles(const QString &title, void (ImportReview::*review)(const QStringList &));
    void finish(const Result<void> &outcome, const QString &done);

    Workspace &m_workspace;
    QStackedLayout *m_pages;
    ImportReview *m_review;
    ComingPricesCard *m_coming;
    QScrollArea *m_overview = nullptr;
    QListWidget *m_editions = nullptr;
    /// For each entry of the list; empty for what is built in.
    QList<Removal> m_removals;
    QPushButton *m_remove = nullptr, *m_importPrices = nullptr, *m_check = nullptr;
    QLabel *m_outcome = nullptr;
    Reply<FoundPrices> m_checking;
};

} // namespace postdesk
