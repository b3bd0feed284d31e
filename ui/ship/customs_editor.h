// The items of a customs form. What was declared before is remembered.
#pragma once

#include "core/workspace/workspace.h"

#include "core/shipping/known_items.h"
#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;

namespace postdesk {

class Field;
class CustomsItems;
class TariffList;

class CustomsEditor : public QWidget
{
    Q_OBJECT
public:
    explicit CustomsEditor(Workspace &workspace, Contents usual = Contents::Merchandise);

    CustomsForm form() const;

    /// Shows the totals against the parcel, and what the destination asks for.
    void setParcel(const QuoteRequest &terms);

    /// Takes an item that was typed but not added. False if it has a fault.
    bool addTypedItem();
    void clear();

signals:
    void changed();

protected:
    void showEvent(QShowEvent *event) override;

private:
    QList<Field *> itemFields() const;
    /// Empty at home.
    QString country() const;
    void loadKnownItems();
    void recall();
    void refresh();
    void followCode();

    Workspace &m_workspace;
    Contents m_usualContents;
    CustomsItems *m_items;
    QuoteRequest m_terms;
    Field *m_description, *m_quantity, *m_value, *m_weight, *m_code, *m_origin, *m_itn;
    QComboBox *m_contents;
    TariffList *m_tariffs;
    QLabel *m_totals, *m_rules;
    Field *m_sellerId, *m_makerId, *m_taxNumber;
    QComboBox *m_trade;
    QCheckBox *m_prepay;
    QWidget *m_productIds = nullptr, *m_european = nullptr;
    KnownItems m_known;
    Reply<KnownItems> m_loading;
};

} // namespace postdesk
