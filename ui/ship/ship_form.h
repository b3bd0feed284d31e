// The fields of an outbound parcel, read into a request as they are typed.
#pragma once

#include "ui/station.h"
#include "ui/widgets/check_list.h"

class QCheckBox;
class QComboBox;
class QLabel;

namespace postdesk {

class AddressEditor;
class ContentsQuestion;
class CustomsEditor;
class Field;
class ParcelKind;
class PresetPicker;
class SaleOption;

class ShipForm : public QWidget
{
    Q_OBJECT
public:
    explicit ShipForm(Station &station);

    /// With no product yet. Fails, naming the field, while one is missing or wrong.
    Result<ShipRequest> read();

    bool wantsReturnLabel() const;
    CustomsEditor &customs() { return *m_customs; }
    ContentsQuestion &question() { return *m_inside; }
    SaleOption &sale() { return *m_sale; }

    /// Takes over what a quote knows.
    void setTerms(const QuoteRequest &terms);
    void setAddress(const Address &to);

    /// Nothing that was typed is wrong.
    bool isOnlyIncomplete() const { return m_isOnlyIncomplete; }
    void listShops();
    void clear();

signals:
    void changed();

private:
    Field *addField(Field *field);

    Workspace &m_workspace;
    QList<Field *> m_fields;
    AddressEditor *m_editor;
    Field *m_country, *m_weight, *m_size, *m_reference, *m_value, *m_date;
    PresetPicker *m_preset;
    CheckList<Extra> *m_extras;
    QComboBox *m_from;
    QCheckBox *m_withReturn;
    CustomsEditor *m_customs;
    ParcelKind *m_kind;
    ContentsQuestion *m_inside;
    SaleOption *m_sale;
    /// Names what is set under More options, so that nothing is bought unseen.
    QLabel *m_alsoSet;
    bool m_isOnlyIncomplete = true;
};

} // namespace postdesk
