#include "word_lines.h"

#include "core/model/tr.h"

namespace postdesk {

Result<void> readWordLines(const QString &text, QStringView format,
                           const std::function<bool(const QStringList &)> &read)
{
    const QStringList lines = text.split(u'\n');
    if (lines[0].trimmed() != format)
        return badInput(Tr::tr("This is not a price file that this version of Postdesk reads."));
    for (qsizetype i = 1; i < lines.size(); ++i) {
        const QStringList words = lines[i].trimmed().split(u' ', Qt::SkipEmptyParts);
        if (words.isEmpty() || words[0].startsWith(u'#'))
            continue;
        if (words == QStringList{"end"})
            return {};
        if (!read(words))
            return badInput(Tr::tr("Line %1 cannot be read.").arg(i + 1));
    }
    return badInput(Tr::tr("The file is cut short."));
}

} // namespace postdesk
