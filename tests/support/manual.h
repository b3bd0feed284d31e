// The pages of the manual, taken apart for the test that checks them.
#pragma once

#include <QStringList>

namespace postdesk::test {

/// Relative to the project.
QStringList manualPages();

/// The lines inside the page's fenced blocks of this language.
QStringList fencedLines(const QString &page, const QString &language);

/// What is in bold, and where the links and pictures lead.
QStringList boldNamesIn(const QString &page);
QStringList linksIn(const QString &page);

/// The page's headings, as links spell them.
QStringList anchorsIn(const QString &page);

/// Every string of the window, in English or in Spanish.
QStringList windowStrings(bool spanish);

/// All the C++ of the project, with no white space.
QString squeezedSources();

} // namespace postdesk::test
