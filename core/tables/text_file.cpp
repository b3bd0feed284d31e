#include "text_file.h"

#include "core/model/tr.h"
#include "files.h"
#include "workbook.h"

#include <QStringDecoder>

namespace postdesk {
namespace {

/// UTF-16 with no byte-order mark shows in the zero half of each Latin letter.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray &bytes)
{
    std::array<qsizetype, 2> zeros{};
    const qsizetype sample = std::min<qsizetype>(bytes.size(), 512);
    for (qsizetype i = 0; i < sample; ++i)
        zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
    if (zeros[1] > sample / 3)
        return QStringConverter::Utf16LE;
    if (zeros[0] > sample / 3)
        return QStringConverter::Utf16BE;
    return {};
}

/// In blocks, so that a large file is never held as UTF-16 too.
template <typename Visitor>
void decodeBlocks(QByteArrayView bytes, QStringDecoder &decoder, Visitor visit)
{
    for (qsizetype at = 0; at < bytes.size(); at += megabyte)
        visit(QString(decoder(bytes.sliced(at, std::min<qsizetype>(megabyte, bytes.size() - at)))));
}

/// A stray byte does not make UTF-8 into a code page. It shows as a replacement sign.
bool isMostlyUtf8(QByteArrayView bytes)
{
    QStringDecoder decoder(QStringConverter::Utf8);
    qsizetype lead = 0;
    decodeBlocks(bytes, decoder, [&lead](const QString &text) {
        lead += std::ranges::count_if(text, [](QChar letter) { return letter.unicode() > 0x7f; })
                - 2 * text.count(QChar::ReplacementCharacter);
    });
    return lead > 0;
}

QByteArray toUtf8(QByteArray bytes)
{
    auto encoding = QStringConverter::encodingForData(bytes);
    if (!encoding)
        encoding = unmarkedUtf16(bytes);
    if (encoding.value_or(QStringConverter::Utf8) == QStringConverter::Utf8 && bytes.isValidUtf8())
        return bytes;
    if (!encoding && isMostlyUtf8(bytes))
        encoding = QStringConverter::Utf8;
    QStringDecoder decoder = encoding ? QStringDecoder(*encoding) : QStringDecoder("windows-1252");
    if (!decoder.isValid())
        decoder = QStringDecoder(QStringConverter::Latin1);
    QStringEncoder encoder(QStringConverter::Utf8);
    QByteArray converted;
    converted.reserve(bytes.size() + bytes.size() / 8);
    decodeBlocks(bytes, decoder,
                 [&](const QString &text) { converted.append(QByteArray(encoder(text))); });
    return converted;
}

/// In one pass: QByteArray::replace() moves the rest again for every few thousand matches.
QByteArray withPlainLineEnds(QByteArray text)
{
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    char *kept = text.data();
    for (std::string_view rest(kept, text.size()); !rest.empty();) {
        if (rest.starts_with(byteOrderMark)) {
            rest.remove_prefix(byteOrderMark.size());
            continue;
        }
        const size_t read = rest.starts_with("\r\n") ? 2 : 1;
        *kept++ = rest.front() == '\r' ? '\n' : rest.front();
        rest.remove_prefix(read);
    }
    text.truncate(kept - text.constData());
    return text;
}

} // namespace

Result<QByteArray> plainUtf8(QByteArray bytes)
{
    if (bytes.startsWith("%PDF"))
        return badInput(Tr::tr("This is a PDF. Choose the CSV or text file."));
    if (isXlsx(bytes) || isXls(bytes))
        return badInput(Tr::tr("This is a workbook or an archive. Unpack it, or save it as CSV."));
    QByteArray text = toUtf8(std::move(bytes));
    // DOS programs end a file with Ctrl+Z.
    while (text.endsWith('\x1A') || text.endsWith('\0'))
        text.chop(1);
    if (text.contains('\0'))
        return badInput(Tr::tr("This is not a text file."));
    return withPlainLineEnds(std::move(text));
}

Result<QString> decodeText(const QByteArray &bytes)
{
    return plainUtf8(bytes).map([](const QByteArray &text) { return QString::fromUtf8(text); });
}

Result<QString> readTextFile(const QString &path, qint64 limit)
{
    const auto bytes = readFile(path, limit);
    if (!bytes)
        return failureOf(bytes);
    auto text = decodeText(*bytes);
    if (!text)
        return inFile(path, text.error());
    return text;
}

} // namespace postdesk
