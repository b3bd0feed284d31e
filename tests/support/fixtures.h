// Files, folders and programs for tests.
#pragma once

#include "tests/support/suite.h"

#include <QMap>
#include <QStringList>
#include <QTest>

namespace postdesk::test {

/// A path in the reference material beside the project, which users do not have.
QString sharedPath(const QString &relative);
/// Whether it is there. Its absence is fatal where POSTDESK_REQUIRE_SHARED is set.
bool hasShared();
QStringList sharedFiles(const QString &folder);

QString sourcePath(const QString &relative);
QString programPath(const QString &name);
QByteArray contentOf(const QString &path);
/// Writes a file and returns its path.
QString written(const QString &path, const QByteArray &content);

/// A tidy CSV file, read without the product's reader. The first row is the heading.
QList<QStringList> csvRows(const QString &path);

/// A whole Media Mail file in USPS's layout, with made-up prices: $10 plus $1 a pound.
QByteArray mediaMailFile();
/// The same for Ground Advantage retail: $20 plus $1 a pound plus 10 cents a zone.
QByteArray groundAdvantageFile();
/// Packs CSV files into a zip or a workbook, by the ending of `path`, and returns that.
QString packed(const QString &path, const QStringList &files);
/// A page of price changes that lists one for July 2027 before the one in force.
QByteArray priceChangePage();
/// A zone chart in USPS's Format2, with every pair of prefixes in `zone`.
QByteArray zoneChartFile(char zone);

/// Two made-up offices in the layout of USPS's ZIP Locale Detail, one of them twice.
QByteArray officeListFile();

/// What another program prints.
QByteArray outputOf(const QString &program, const QStringList &arguments);

/// Empty if `text` holds `part`; else the message for the failure.
QByteArray unlessContains(const QString &text, const QString &part);

/// Fills a data-driven test with columns of text. Each row is named after its cells.
void addRows(std::initializer_list<const char *> columns, const QList<QStringList> &rows);

} // namespace postdesk::test

#define NEEDS_SHARED()                                                                             \
    if (!postdesk::test::hasShared())                                                              \
    QSKIP("The reference material in ../shared is not here.")

#define VERIFY_CONTAINS(text, part)                                                                \
    do {                                                                                           \
        const QByteArray lacking = postdesk::test::unlessContains(text, part);                     \
        QVERIFY2(lacking.isEmpty(), lacking.constData());                                          \
    } while (false)
