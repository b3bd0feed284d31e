// What draws the pages of one format. Another system needs only its own openPdf().
#pragma once

#include "core/model/result.h"
#include <QImage>
#include <memory>

namespace postdesk {

constexpr int mostLabelPages = 50;

class PageSource
{
public:
    PageSource() = default;
    virtual ~PageSource() = default;
    Q_DISABLE_COPY_MOVE(PageSource)

    virtual int pageCount() const = 0;

    /// In inches.
    virtual QSizeF pageSize(int page) const = 0;

    /// The `part` of the page as it is when drawn at `size`, in grey. Null if it is damaged.
    virtual QImage render(int page, const QSize &size, const QRect &part) = 0;

    /// How many dots wide a picture is. Zero for a drawing.
    virtual int dotsAcross(int /*page*/) const { return 0; }
    virtual bool isSizeGuessed(int /*page*/) const { return false; }
};

Result<std::unique_ptr<PageSource>> openPdf(const QByteArray &bytes);
Result<std::unique_ptr<PageSource>> openPicture(const QByteArray &bytes);

Failure tooManyPages();
Failure damagedLabelFile();

/// Lays anything transparent on white.
QImage inGrey(const QImage &image);

} // namespace postdesk
