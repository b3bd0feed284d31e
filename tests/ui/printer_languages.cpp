// Reads the dots back from what the drivers of label and laser printers send.
#include "printed.h"

#include <QRegularExpression>

namespace postdesk::test {

namespace {

QImage imageOfRows(const QByteArrayList &rows)
{
    const qsizetype width =
        rows.isEmpty() ? 0 : std::ranges::max(rows, {}, &QByteArray::size).size();
    QImage dots(int(width * 8), int(rows.size()), QImage::Format_Mono);
    dots.setColorTable({qRgb(255, 255, 255), qRgb(0, 0, 0)});
    dots.fill(0);
    for (int y = 0; y < rows.size(); ++y)
        std::ranges::copy(rows[y], dots.scanLine(y));
    return dots;
}

QByteArray unpackedBits(const QByteArray &packed)
{
    QByteArray row;
    for (qsizetype at = 0; at + 1 < packed.size();) {
        const int count = uchar(packed[at]) < 128 ? uchar(packed[at]) : uchar(packed[at]) - 256;
        row += count >= 0 ? packed.mid(at + 1, count + 1) : QByteArray(1 - count, packed[at + 1]);
        at += count >= 0 ? count + 2 : 2;
    }
    return row;
}

/// Each byte is a color and a count.
QByteArray dymoRuns(const QByteArray &job, qsizetype &at, int bytes)
{
    QByteArray row(bytes, 0);
    for (int dot = 0; dot < bytes * 8 && at < job.size();) {
        const auto run = uchar(job[at++]);
        for (const int end = std::min(bytes * 8, dot + run % 128 + 1); dot < end; ++dot)
            row[dot / 8] = char(uchar(row[dot / 8]) | (run >= 128 ? 0x80 >> (dot % 8) : 0));
    }
    return row;
}

QByteArrayList dymoRows(const QByteArray &job)
{
    QByteArrayList rows;
    int tab = 0;
    int bytes = 0;
    for (qsizetype at = 0; at + 1 < job.size();) {
        const char kind = job[at++];
        if (kind == 0x16)
            rows.append(QByteArray(tab, 0) + job.mid(std::exchange(at, at + bytes), bytes));
        else if (kind == 0x17)
            rows.append(QByteArray(tab, 0) + dymoRuns(job, at, bytes));
        if (kind != 0x1b || job[at] == 0x1b)
            continue;
        const char command = job[at++];
        if (command == 'B' || command == 'D')
            (command == 'B' ? tab : bytes) = uchar(job[at]);
        else if (command == 'f')
            rows += QByteArrayList(uchar(job[at + 1]), {});
        at += QByteArray("LQf").contains(command) ? 2 : QByteArray("BDq").contains(command) ? 1 : 0;
    }
    return rows;
}

QByteArrayList brotherRows(const QByteArray &job)
{
    QByteArrayList rows;
    bool isPacked = false;
    const QMap<char, int> lengths{{'z', 10}, {'d', 2}, {'S', 0}, {'U', 15}};
    for (qsizetype at = 0; at + 2 < job.size();) {
        const char kind = job[at++];
        if (kind == 0x1b) {
            at += job[at] == 'i' ? 2 + lengths.value(job[at + 1], 1) : 1;
        } else if (kind == 'M') {
            isPacked = job[at++] == 2;
        } else if (kind == 'Z') {
            rows.append(QByteArray());
        } else if (kind == 'g') {
            const QByteArray row = job.mid(at + 2, uchar(job[at + 1]));
            rows.append(isPacked ? unpackedBits(row) : row);
            at += 2 + row.size();
        }
    }
    return rows;
}

QByteArrayList pclRows(const QByteArray &job)
{
    static const QRegularExpression command("\x1b\\*b(\\d+)([WYM])");
    const QString text = QString::fromLatin1(job);
    QByteArrayList rows;
    int packing = 0;
    for (auto next = command.match(text); next.hasMatch();) {
        const int number = next.captured(1).toInt();
        const QByteArray row =
            next.captured(2) == u"W" ? job.mid(next.capturedEnd(), number) : QByteArray();
        if (next.captured(2) == u"M")
            packing = number;
        else if (next.captured(2) == u"Y")
            rows += QByteArrayList(number, {});
        else
            rows.append(packing == 2 ? unpackedBits(row) : row);
        next = command.match(text, next.capturedEnd() + row.size(), QRegularExpression::NormalMatch,
                             QRegularExpression::DontCheckSubjectStringMatchOption);
    }
    return rows;
}

} // namespace

QImage dotsOfJob(const QByteArray &job, const QString &driver)
{
    if (driver.contains("zebra"))
        return imagesInZpl(job).value(0);
    if (driver.contains("ptouch"))
        return imageOfRows(brotherRows(job)).mirrored(true, false);
    return imageOfRows(driver.contains("dymo") ? dymoRows(job) : pclRows(job));
}

QRect inkOf(const QImage &picture)
{
    const QImage grey = picture.convertToFormat(QImage::Format_Grayscale8);
    QRect ink;
    for (int y = 0; y < grey.height(); ++y) {
        for (int x = 0; x < grey.width(); ++x) {
            if (grey.constScanLine(y)[x] < 128)
                ink |= QRect(x, y, 1, 1);
        }
    }
    return ink;
}

} // namespace postdesk::test
