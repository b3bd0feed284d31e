// Prints, once, each label that is downloaded into a folder. Other files are left alone.
#pragma once

#include "core/labels/renderers.h"
#include "printer.h"
#include <QFileInfo>
#include <QTimer>

namespace postdesk {

class WatchedFolder : public QObject
{
    Q_OBJECT
public:
    /// `memoryPath` is the file that remembers what was printed.
    WatchedFolder(QString memoryPath, Renderer render);

    /// What is in the folder already is not printed. An empty `folder` ends the watch.
    void watch(const QString &folder, const PrintSetup &setup);

signals:
    void printed(const QString &path, const QString &message);
    /// With no `path` if the folder itself fails.
    void failed(const QString &path, const QString &message);

private:
    /// A file that is still being written changes these.
    using Stamp = std::pair<qint64, QDateTime>;
    using Listing = QHash<QString, Stamp>;

    void look();
    void take(const Listing &files);
    void tryNext();
    Reply<QString> printIfLabel(const QString &path, const QByteArray &bytes,
                                const Result<Printer> &printer);
    Reply<QString> printOnce(const QString &name, const RenderedLabel &label,
                             const Printer &printer);

    QString m_memoryPath;
    Renderer m_render;
    QString m_folder;
    PrintSetup m_setup;
    QTimer m_timer;
    /// Empty until the first look.
    std::optional<Listing> m_settled;
    Listing m_changing;
    QStringList m_due;
    bool m_wasMissing = false;
    Reply<Listing> m_listing;
    Reply<QString> m_printing;
};

/// Whether a barcode is a carrier's, and not that of a ticket or an invoice.
bool isShippingBarcode(const QString &text);

} // namespace postdesk
