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

bool hasUnknownEncoding(const QByteArray &bytes)
{
    if (QStringConverter::encodingForData(bytes) || unmarkedUtf16(bytes) || bytes.isValidUtf8()
        || isMostlyUtf8(bytes))
        return false;
    // The signs that Western text has, beside its letters from 0xC0 on.
    constexpr std::string_view usual =
        "\x80\x85\x91\x92\x93\x94\x95\x96\x97\x99\xa0\xa1\xa3\xa7\xa9\xaa\xab\xae\xb0\xb4\xb7\xba"
        "\xbb\xbc\xbd\xbe\xbf\x9a\x9c\x9e";
    const auto byteAt = [&bytes](qsizetype at) {
        return at < 0 || at >= bytes.size() ? uchar(' ') : uchar(bytes[at]);
    };
    const auto isSmall = [](uchar letter) { return letter >= 'a' && letter <= 'z'; };
    qsizetype high = 0;
    qsizetype odd = 0;
    for (qsizetype at = 0; at < bytes.size(); ++at) {
        const uchar letter = byteAt(at);
        if (letter < 0x80)
            continue;
        ++high;
        const bool isInWord = isSmall(byteAt(at - 1)) && isSmall(byteAt(at + 1));
        const bool isApostropheOrDash = letter == 0x92 || letter == 0x96 || letter == 0x97
                                        || letter == 0xb4 || letter == 0xb7
                                        || (letter >= 0x9a && letter <= 0xa0);
        const bool isOddSign =
            letter < 0xc0
            && (usual.find(char(letter)) == std::string_view::npos
                    ? (letter != 0x8a && letter != 0x8e) || isSmall(byteAt(at - 1))
                    : isInWord && !isApostropheOrDash);
        const bool isInRun = byteAt(at - 1) >= 0x80 && byteAt(at + 1) >= 0x80;
        odd += isOddSign || isInRun ? 1 : 0;
    }
    return odd * 5 >= high;
}

QStringList commonEncodings()
{
    QStringList names{"windows-1252", "GBK",          "Big5",      "Shift_JIS", "EUC-KR",
                      "windows-1251", "windows-1250", "macintosh", "IBM850"};
    names.removeIf([](const QString &name) { return !QStringDecoder(qPrintable(name)).isValid(); });
    return names;
}

Result<QByteArray> recoded(const QByteArray &bytes, const QString &encoding)
{
    QStringDecoder decoder(qPrintable(encoding));
    if (!decoder.isValid())
        return badInput(
            Tr::tr("“%1” is not one of: %2.").arg(excerpt(encoding), commonEncodings().join(", ")),
            "encoding");
    return QString(decoder(bytes)).toUtf8();
}

} // namespace postdesk
