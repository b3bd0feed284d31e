// What the main window needs from each of its screens, and what they share.
#pragma once

#include "core/model/address.h"
#include "core/model/label.h"
#include "core/model/quote_request.h"
#include "core/model/sale.h"
#include <QKeySequence>
#include <QWidget>
#include <functional>

class QLabel;
class QPushButton;

namespace postdesk {

class Screen : public QWidget
{
    Q_OBJECT
public:
    /// The screen that holds `widget`.
    static Screen &of(QWidget &widget);

    /// Called each time the screen comes to the front. Puts the focus where work begins.
    virtual void enter() = 0;

    /// The keys that are most worth knowing, for the status bar.
    virtual QString keys() const { return {}; }

    /// Something is being bought or printed, which the window must outlive.
    virtual bool isWorking() const { return false; }

    /// The user wants to quit, so nothing more is begun.
    virtual void windDown() {}

    /// Says what was just removed, and keeps the way to bring it back.
    void offerUndo(const QString &what, const std::function<void()> &bringBack);
    virtual bool canUndo() const { return !m_undoSteps.isEmpty(); }
    virtual void undo();

signals:
    /// Names the source of what the screen shows, for the status bar. Empty for the default.
    void sourceChanged(const QString &text);

    /// Empty once it is undone.
    void undoOffered(const QString &what);

    void quoteRequested(const postdesk::Address &to);
    void officesRequested(const postdesk::Address &near);
    /// `to` is as much of the address as is known. Terms with no weight are none.
    void shipRequested(const postdesk::Address &to, const postdesk::QuoteRequest &terms,
                       const QString &offerName);
    void returnRequested(const postdesk::ReturnRequest &request);
    void openReturnsRequested();
    void lineShipRequested(const postdesk::SaleLine &line);
    void saleRequested();
    /// Earlier sales that match the text.
    void salesRequested(const QString &text);
    void accountRequested();
    void shopLinksRequested();
    /// A label is wanted, and there is no account to buy it from.
    void setupRequested();

    /// A screen that is not in the sidebar has done its job.
    void finished();

protected:
    /// A form, as wide as so many letters, beside the results. Both scroll, and `footer` stays in
    /// sight below the form.
    void layOut(const QString &title, QLayout *form, QWidget *results, int letters,
                QWidget *footer = nullptr);

    /// One column with the screen's margins.
    void layOut(QLayout *page);

    /// Gives way in a short window, where the sidebar says the same.
    QLabel *screenTitle(const QString &title);

    /// Something that the screen does with no button. The menu lists it, and `key` may be empty.
    QAction *addCommand(const QString &title, const QKeySequence &key,
                        const std::function<void()> &command);

    /// Runs `change` so that it can be undone. False if it changed nothing.
    bool changeForm(const QString &what, const std::function<void()> &change);

    /// The same for emptying the form.
    bool clearForm(const std::function<void()> &clear);
    /// Runs `clear`, which must not take the focus from the screen that is in front.
    void clearForNextCustomer(const std::function<void()> &clear);
    void scrollToTop();

    void resizeEvent(QResizeEvent *event) override;

private:
    void fitMargins();

    QList<std::function<void()>> m_undoSteps;
    QLabel *m_title = nullptr;
    QLayout *m_formColumn = nullptr;
    QWidget *m_results = nullptr;
    QWidget *m_footer = nullptr;
    bool m_isShort = false;
};

} // namespace postdesk
