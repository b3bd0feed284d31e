// Reads the tab-separated tables that come with Postdesk.
#pragma once

#include "files.h"
#include <QStringList>

namespace postdesk {

/// The cells of each line that is no comment.
inline QList<QStringList> builtInRows(const QString &name)
{
    QList<QStringList> rows;
    for (const QString &line :
         QString::fromUtf8(builtInFile(name)).split(u'\n', Qt::SkipEmptyParts)) {
        if (!line.startsWith(u'#'))
            rows.append(line.split(u'\t'));
    }
    return rows;
}

} // namespace postdesk
