// The pages of a label file, whatever its format.
#pragma once

#include "core/model/result.h"

#include <QImage>

#include <memory>

namespace postdesk {

constexpr qint64 largestLabelFile = qint64(32) * 1024 * 1024;

enum class FileFormat { Pdf, Tif, Png, Jpeg, Gif, Unknown, Zpl };

/// By content, since services do not always send what was asked for.
FileFormat formatOf(const QByteArray &bytes);
QString endingOf(FileFormat format);

/// By a file name's ending.
FileFormat formatNamedBy(const QString &path);

/// The bytes themselves, or what they hold in Base64.
QByteArray unwrapped(const QByteArray &bytes);

class PageSource;

class LabelDocument
{
public:
    /// Takes PDF, TIF, PNG, JPEG and GIF, as they are or in Base64.
    static Result<std::shared_ptr<LabelDocument>> open(const QByteArray &bytes);

    explicit LabelDocument(QByteArray bytes);
    ~LabelDocument();
    Q_DISABLE_COPY_MOVE(LabelDocument)

    int pageCount() const { return int(m_sizes.size()); }

    /// In inches.
    QSizeF pageSize(int page) const { return m_sizes[page]; }

    /// The whole page in grey. Null if it is damaged.
    QImage render(int page, double dpi);

    /// The same for a part of it, in inches.
    QImage render(int page, double dpi, const QRectF &area);

    /// The page's own dots to the inch, if it is a picture; else zero.
    double nativeDpi(int page) const;

    /// A picture that does not say how large it is has the size that its shape suggests.
    bool isSizeGuessed(int page) const;
    void rescale(int page, double factor)
    {
        m_sizes[page] *= factor;
        m_lastAsked = {-1, 0};
    }

private:
    QByteArray m_bytes;
    std::unique_ptr<PageSource> m_pages;
    QList<QSizeF> m_sizes;
    /// Finding the label and drawing it want the same rendering.
    std::pair<int, double> m_lastAsked{-1, 0};
    QImage m_last;
};

} // namespace postdesk
