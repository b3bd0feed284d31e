#include "manual.h"

#include "fixtures.h"

#include <QDirIterator>
#include <QXmlStreamReader>

namespace postdesk::test {

namespace {

QStringList capturesIn(const QString &page, const QString &pattern)
{
    QStringList found;
    const QString text = contentOf(sourcePath(page));
    for (const auto &match :
         QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text))
        found.append(match.captured(1));
    return found;
}

QStringList filesUnder(const QString &folder, const QString &names)
{
    QStringList files;
    for (QDirIterator file(sourcePath(folder), {names}, QDir::Files, QDirIterator::Subdirectories);
         file.hasNext();)
        files.append(QDir(sourcePath({})).relativeFilePath(file.next()));
    files.sort();
    return files;
}

} // namespace

QStringList manualPages()
{
    return filesUnder("docs", "*.md") << "README.md" << "NOTICES.md";
}

QStringList fencedLines(const QString &page, const QString &language)
{
    return capturesIn(page, "^```" + language + "\\n([^`]*)^```")
        .join(u'\n')
        .split(u'\n', Qt::SkipEmptyParts);
}

QStringList boldNamesIn(const QString &page)
{
    return capturesIn(page, R"(\*\*([^*]+)\*\*)");
}

QStringList linksIn(const QString &page)
{
    return capturesIn(page, R"(\]\((?!https?:)([^)]+)\))");
}

QStringList anchorsIn(const QString &page)
{
    QStringList anchors;
    for (const QString &heading : capturesIn(page, "^#+ (.*)$"))
        anchors.append(
            heading.toLower().replace(u' ', u'-').remove(QRegularExpression(R"([^\p{L}\d-])")));
    return anchors;
}

QStringList windowStrings(bool spanish)
{
    QStringList strings;
    for (QXmlStreamReader xml(contentOf(sourcePath("translations/postdesk_es.ts")));
         !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::StartElement
            && xml.name() == (spanish ? u"translation" : u"source"))
            strings.append(xml.readElementText(QXmlStreamReader::IncludeChildElements));
    }
    return strings;
}

QString squeezedSources()
{
    QString code;
    for (const QString &file :
         filesUnder("core", "*.cpp") + filesUnder("ui", "*.cpp") + filesUnder("tests", "*.cpp"))
        code += contentOf(sourcePath(file)).simplified().replace(' ', "");
    return code;
}

} // namespace postdesk::test
