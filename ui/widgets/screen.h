// What the main window needs from each of its screens, and what they share.
#pragma once

#include "core/model/address.h"
#include "core/model/quote_request.h"

#include <QKeySequence>
#include <QWidget>

class QPushButton;

namespace postdesk {

class Screen : public QWidget
{
    Q_OBJECT
public:
    /// Called each time the screen comes to the front. Puts the focus where work begins.
    virtual void enter() = 0;

    /// The keys that have no button, for the status bar.
    virtual QString keys() const { return {}; }

    /// Something is being bought or printed, which the window must outlive.
    virtual bool isWorking() const { return false; }
    /// The user wants to quit, so nothing more is begun.
    virtual void windDown() {}

signals:
    /// Names the source of what the screen shows, for the status bar. Empty for the default.
    void sourceChanged(const QString &text);
    void quoteRequested(const postdesk::Address &to);
    void shipRequested(const postdesk::QuoteRequest &terms, const QString &offerName);
    /// A screen that is not in the sidebar has done its job.
    void finished();

protected:
    /// A form that scrolls, as wide as so many letters, beside the results.
    void layOut(const QString &title, QLayout *form, QWidget *results, int letters);

    void addKey(const QKeySequence &key, const std::function<void()> &action);
};

} // namespace postdesk
