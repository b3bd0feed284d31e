// The fields of an outbound parcel, read into a request as they are typed.
#pragma once

#include "ui/station.h"
#include "ui/widgets/check_list.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;

namespace postdesk {

class AddressEditor;
class CustomsEditor;
class Field;
class ParcelKind;
class PresetPicker;

class ShipForm : public QWidget
{
    Q_OBJECT
public:
    /// `buy` goes below the main fields.
    ShipForm(Station &station, QPushButton *buy);

    /// With no product yet. Fails while a field is missing or wrong; the message is empty if it is
    /// only missing.
    Result<ShipRequest> read();

    bool wantsReturnLabel() const;
    CustomsEditor &customs() { return *m_customs; }

    /// Takes over what a quote knows.
    void setTerms(const QuoteRequest &terms);
    void listShops();
    void clear();

signals:
    void changed();

private:
    Field *addField(const QString &name, const QString &label, const QString &example = {});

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
    /// Names what is set under More options, so that nothing is bought unseen.
    QLabel *m_alsoSet;
};

} // namespace postdesk
