// The fields of a quote, read into a request as they are typed.
#pragma once

#include "core/workspace/workspace.h"
#include "ui/station.h"
#include "ui/widgets/check_list.h"

class QComboBox;

namespace postdesk {

class Choice;
class DestinationField;
class Field;
class Fold;
class PresetPicker;
class TagForm;

class QuoteForm : public QWidget
{
    Q_OBJECT

public:
    QuoteForm(Station &station, Reach reach);

    /// Empty while a field is missing or wrong. Updates the line under each field.
    std::optional<QuoteRequest> read();
    /// The message of the first field that is wrong, or empty.
    QString firstError() const;
    /// Shows the error at the field that it blames, if that is one of these.
    void showError(const Error &error);

    /// Empties the form, all but the origin. For the same customer's next piece, the shape stays.
    void clear(bool keepsShape = false);
    int quantity() const { return m_count; }
    void focusFirstField();
    const DestinationField &destination() const { return *m_destination; }

    /// Fills in To and moves on to the weight.
    void setDestination(const QString &text);

signals:
    void changed();
    /// Enter was pressed where it has no next field to go to.
    void entered();

private:
    Field *addField(Field *field);

    QLayout *createExtras();
    QLayout *createOptions();

    void readShape(Parcel &parcel);

    Workspace &m_workspace;
    Reach m_reach;
    QList<Field *> m_fields;
    Field *m_from, *m_to, *m_weight, *m_size;
    DestinationField *m_destination;
    Field *m_value = nullptr, *m_collect = nullptr, *m_date = nullptr;
    Field *m_quantity = nullptr;
    int m_count = 1;
    Choice *m_shape;
    PresetPicker *m_preset;
    QComboBox *m_form = nullptr;
    CheckList<Extra> *m_extras = nullptr;
    CheckList<Trait> *m_traits = nullptr;
    CheckList<Trait> *m_letterTraits;
    QWidget *m_letterQuestions;
    Fold *m_extrasFold, *m_optionsFold;
    TagForm *m_tags = nullptr;
};

} // namespace postdesk
