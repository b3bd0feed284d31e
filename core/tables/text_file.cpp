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

QString decodeUnknown(const QByteArray &bytes)
{
    auto encoding = QStringConverter::encodingForData(bytes);
    if (!encoding)
        encoding = unmarkedUtf16(bytes);
    QStringDecoder unicode(encoding.value_or(QStringConverter::Utf8),
                           QStringConverter::Flag::Stateless);
    QString text = unicode(bytes);
    if (encoding || !unicode.hasError())
        return text;
    // A stray byte does not make UTF-8 into a code page. It shows as a replacement sign.
    if (const auto accented = std::ranges::count_if(
            std::as_const(text), [](QChar letter) { return letter.unicode() > 0x7f; });
        accented > 2 * text.count(QChar::ReplacementCharacter))
        return text;

    QStringDecoder windows("windows-1252");
    return windows.isValid() ? QString(windows(bytes)) : QString::fromLatin1(bytes);
}

/// In one pass: QString::replace() moves the rest of the text again for every thousand matches.
QString withPlainLineEnds(QString text)
{
    QChar *kept = text.data();
    QChar previous;
    for (const QChar letter : std::as_const(text)) {
        if (letter != QChar::ByteOrderMark && (letter != u'\n' || previous != u'\r'))
            *kept++ = letter == u'\r' ? u'\n' : letter;
        previous = letter;
    }
    text.truncate(kept - text.constData());
    return text;
}

} // namespace

Result<QString> decodeText(const QByteArray &bytes)
{
    if (bytes.startsWith("%PDF"))
        return badInput(Tr::tr("This is a PDF. Choose the CSV or text file."));
    if (isXlsx(bytes) || isXls(bytes))
        return badInput(Tr::tr("This is a workbook or an archive. Unpack it, or save it as CSV."));
    QString text = decodeUnknown(bytes);
    // DOS programs end a file with Ctrl+Z.
    while (text.endsWith(u'\x1A') || text.endsWith(u'\0'))
        text.chop(1);
    if (text.contains(u'\0'))
        return badInput(Tr::tr("This is not a text file."));
    return withPlainLineEnds(std::move(text));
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
