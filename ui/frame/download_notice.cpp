#include "download_notice.h"

#include "core/model/address.h"
#include "core/model/tr.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QPushButton>

namespace postdesk {

DownloadNotice::DownloadNotice(const WatchedFolder &folder)
    : m_text(namedLabel("downloadNotice")),
      m_open(pushButton("openDownload", Tr::tr("Open to print"), "slim"))
{
    QPushButton *close = pushButton("closeDownloadNotice", Tr::tr("Dismiss"), "slim");
    QHBoxLayout *layout = row(space::small, {m_text, m_open, close});
    layout->setStretch(0, 1);
    layout->setContentsMargins(space::large, space::tight, space::large, space::tight);
    setLayout(layout);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    hide();

    connect(close, &QPushButton::clicked, this, &DownloadNotice::dismiss);
    connect(m_open, &QPushButton::clicked, this, [this] {
        m_failures.remove({});
        emit openRequested(m_failures.keys());
        dismiss();
    });
    connect(&folder, &WatchedFolder::failed, this,
            [this](const QString &path, const QString &message) {
                m_failures[path] = message;
                refresh();
            });
    connect(&folder, &WatchedFolder::printed, this,
            [this](const QString &path, const QString &message) {
                m_failures.remove(path);
                m_news = message;
                m_newsShown.start(std::chrono::seconds(15));
                refresh();
            });
    m_newsShown.setSingleShot(true);
    connect(&m_newsShown, &QTimer::timeout, this, [this] {
        m_news.clear();
        refresh();
    });
}

void DownloadNotice::dismiss()
{
    m_failures.clear();
    m_news.clear();
    refresh();
}

void DownloadNotice::refresh()
{
    const QString text = joinFilled(m_failures.values().mid(0, 3) << m_news, "\n");
    showBar(m_text, text, m_failures.isEmpty() ? "goodBar" : "errorBar");
    m_open->setVisible(!m_failures.isEmpty() && !m_failures.lastKey().isEmpty());
    setHidden(text.isEmpty());
}

} // namespace postdesk
