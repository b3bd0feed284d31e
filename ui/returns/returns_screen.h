// The Returns screen: a customer, one key, and a label.
#pragma once

#include "ui/station.h"
#include "ui/widgets/screen.h"

class QCheckBox;
class QComboBox;
class QLabel;

namespace postdesk {

class AddressEditor;
class Choice;
class Field;
class Fold;
class ContentsQuestion;
class CustomsEditor;
class SaleOption;
class ParcelKind;
class PurchasePanel;

class ReturnsScreen : public Screen
{
public:
    explicit ReturnsScreen(Station &station);

    void enter() override;
    QString keys() const override;
    bool isWorking() const override;
    /// Fills the form from an earlier label.
    void start(const ReturnRequest &request);

private:
    Field *addField(const QString &name, const QString &label, const QString &example = {});
    QWidget *createDomesticOptions();
    QWidget *createForeignOptions();
    void listChoices();
    ReturnRequest read();

    /// Shows repairs as they are typed, and faults once the label is asked for.
    /// True if nothing stands in the way.
    bool review(bool withFaults);
    void showTerms(const Review &review);
    void followRoute(ReturnRequest &request);
    void create();
    void clear();

    Workspace &m_workspace;
    QMap<QString, Field *> m_fields;
    AddressEditor *m_editor;
    Choice *m_country, *m_image;
    Choice *m_service = nullptr, *m_askedBy = nullptr;
    QComboBox *m_shop = nullptr, *m_account = nullptr;
    QCheckBox *m_broker = nullptr;
    QWidget *m_domestic = nullptr, *m_foreign = nullptr;
    Fold *m_options = nullptr;
    QPushButton *m_shopPhone, *m_create;
    QLabel *m_goesTo, *m_price;
    PurchasePanel *m_panel;
    ParcelKind *m_kind = nullptr;
    CustomsEditor *m_customs = nullptr;
    ContentsQuestion *m_inside = nullptr;
    SaleOption *m_sale = nullptr;
};

} // namespace postdesk
