// The end of a purchase: its progress, its error and way out, or its label.
#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QStackedLayout;

namespace postdesk {

class LabelView;

class PurchasePanel : public QWidget
{
    Q_OBJECT
public:
    /// `before` is shown until there is a label.
    PurchasePanel(Workspace &workspace, QWidget *before);

    /// Takes the wish through the checkout, unless one is under way. The user is asked about each
    /// doubt that is not `accepted`. If `stopsAt` gives true, the screen has something to show
    /// first.
    void start(const Wish &wish, const Accepted &accepted = {},
               const std::function<bool(const Review &)> &stopsAt = {});
    bool isBusy() const { return m_call != nullptr; }
    /// One of the environment that is in use.
    bool showsLabel() const;
    /// For a form that has changed. A purchase under way still shows its label.
    void reset();
    /// Shows the messages, and the buttons that get what they say is missing.
    void showFailure(const QList<Error> &errors);
    void showProblem(const QString &message);

signals:
    void failed(const QList<postdesk::Error> &errors);
    /// A new label is on show.
    void bought(const postdesk::Review &review, const postdesk::Purchase &purchase);
    void printed();
    void printingFailed();

private:
    void rate(const Review &review);
    void follow(const Review &review);
    void buy(const Review &review);
    void download();
    void finish(const Result<Checkout::Boxes> &boxes);

    Workspace &m_workspace;
    Wish m_wish;
    /// Its returns are those that Ship adds to a parcel.
    bool m_isForParcel = false;
    Accepted m_accepted;
    Checkout::Boxes m_bought;
    QLabel *m_state;
    QPushButton *m_again, *m_download;
    QWidget *m_needsAccount = nullptr;
    LabelView *m_view;
    QStackedLayout *m_pages;
    Reply<Review> m_reviewing;
    Reply<Checkout::Boxes> m_call;
};

} // namespace postdesk
