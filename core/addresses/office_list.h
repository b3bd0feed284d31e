// The post offices of USPS's ZIP Locale Detail: the built-in list, or one that the user imported.
#pragma once

#include "core/model/office.h"
#include "core/model/pending.h"
#include "zip_directory.h"

#include <QPointer>

namespace postdesk {

struct OfficeImport {
    struct Row {
        QString name, street, city, state, zip, zip4;
        /// Places the office when the ZIP table lacks its own ZIP code.
        QString deliveryZip;
    };

    QList<Row> offices;
    int rows = 0;
    /// Rows with no name or no ZIP code.
    int skipped = 0;

    QString headline() const;
};

/// Reads a CSV file or a workbook. The file has a row for each ZIP code that an office serves.
Result<OfficeImport> readOfficeFile(const QString &path);

class OfficeList
{
public:
    explicit OfficeList(QString path) : m_path(std::move(path)) {}

    /// Whether an imported list stands in place of the built-in one.
    bool exists() const;

    /// Replaces the list, or changes nothing.
    Result<void> apply(const OfficeImport &import);
    /// Deletes the imported list, if there is one.
    Result<void> useBuiltIn();

    /// Whether near() would answer without reading the list.
    bool isLoaded() const;
    /// Reads the list on another thread. Dropping the reply does not stop that.
    Reply<void> prepare();

    /// The nearest, by distance between the centres of ZIP codes, with annexes last.
    Result<QList<Office>> near(const GeoPoint &centre, const OfficeSearch &search,
                               const ZipDirectory &zips);

private:
    using Placed = QList<std::pair<GeoPoint, OfficeImport::Row>>;

    /// When the imported list was written; invalid for the built-in one.
    QDateTime version() const;
    void startLoading();

    QString m_path;
    Placed m_offices;
    std::optional<QDateTime> m_loadedVersion;
    std::shared_ptr<Pending<Placed>> m_loading;
    QList<QPointer<Pending<void>>> m_waiting;
};

} // namespace postdesk
