#include "kept_files.h"

#include "core/model/tr.h"
#include "core/tables/files.h"

#include <QDir>
#include <QRegularExpression>

namespace postdesk {

Result<void> checkNotKept(const QString &home, const QString &path)
{
    static const QRegularExpression keptName(
        R"(\A(ledger\.sqlite|settings\.(last-good\.)?json|calls\.json|easypost\.json|watched\.json|shared\.json|offices\.tsv|events\.log)"
        R"(|batch-\w+\.lock|(practice|prices|cache)(/|\z)|backups/ledger-[0-9-]+\.sqlite\z))",
        QRegularExpression::CaseInsensitiveOption);
    const QDir folder(resolvedPath(home));
    bool isKept = folder.relativeFilePath(resolvedPath(path)).contains(keptName);
    // These may themselves be links to somewhere else.
    for (const char *name : {"ledger.sqlite", "practice/ledger.sqlite", "settings.json"})
        isKept = isKept || isSameFile(path, folder.filePath(name));
    if (isKept)
        return badInput(
            Tr::tr("Postdesk keeps its History or other data in %1. Choose another name.")
                .arg(QDir::toNativeSeparators(path)));
    return {};
}

} // namespace postdesk
