#include "spelling.h"

#include <QList>
#include <numeric>

namespace postdesk {

qsizetype editDistance(QStringView a, QStringView b)
{
    QList<qsizetype> before(b.size() + 1);
    QList<qsizetype> last(b.size() + 1);
    QList<qsizetype> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (qsizetype i = 1; i <= a.size(); ++i) {
        before.swap(last);
        last.swap(row);
        row[0] = i;
        for (qsizetype j = 1; j <= b.size(); ++j) {
            row[j] = std::min(
                {last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], before[j - 2] + 1);
        }
    }
    return row.last();
}

bool isNearMiss(QStringView typed, QStringView name)
{
    const qsizetype allowed = name.size() < 4 ? 0 : name.size() < 9 ? 1 : 2;
    return typed != name && qAbs(typed.size() - name.size()) <= allowed
           && editDistance(typed, name) <= allowed;
}

} // namespace postdesk
