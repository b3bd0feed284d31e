// Shows what an import of prices, zones or suspended countries would change, and applies it.
#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace postdesk {

class Field;

class ImportReview : public QWidget
{
    Q_OBJECT

public:
    explicit ImportReview(Workspace &workspace);

    void reviewPrices(const QStringList &files);
    void reviewPrices(const FoundPrices &found);
    void reviewZones(const QStringList &files);
    void reviewSuspensions(const QStringList &files);

signals:
    /// `done` is empty if the user canceled.
    void finished(const QString &done);

private:
    enum class Kind { Prices, Zones, Suspensions };

    void begin(Kind kind, const QStringList &files);
    void preview();
    void previewPrices();
    void listChanges(const PriceImport &import);
    template <typename Import>
    void previewList(const Result<Import> &import);
    void apply();

    Workspace &m_workspace;
    Kind m_kind = Kind::Prices;
    QStringList m_files;
    Reply<PriceFiles> m_reading;
    /// Empty while they are being read.
    std::optional<Result<PriceFiles>> m_priceFiles;
    std::variant<std::monostate, PriceImport, ZoneImport, SuspensionImport> m_import;
    QLabel *m_origin, *m_problem, *m_summary;
    Field *m_effective, *m_until, *m_surcharge, *m_asOf;
    QWidget *m_terms = nullptr;
    QTreeWidget *m_changes;
    QPushButton *m_apply;
};

} // namespace postdesk
