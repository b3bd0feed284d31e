// An address in fields. Whatever is pasted is split as it lands.
#pragma once

#include "core/service/address_service.h"

#include "form_state.h"
#include <QWidget>

class QPlainTextEdit;

namespace postdesk {

class Field;

class AddressEditor : public QWidget, public KeepsState
{
    Q_OBJECT
public:
    explicit AddressEditor(const AddressService &service);

    Address address() const;
    void setAddress(const Address &address);
    void clear();

    /// Why the pasted text could not be split, or empty.
    const QString &problem() const { return m_problem; }

    /// Shows the phone and e-mail fields even while they are empty.
    void setAsksForContact(bool asks);

    void setBoxLines(int lines);

    /// Where pasted text is from, if it does not say. An ISO code, or empty for the US.
    void setCountry(const QString &code);

    /// Takes the messages away from under the fields.
    void clearMessages();

    QVariant state() const override;
    void setState(const QVariant &state) override;

signals:
    void changed();
    /// Enter was pressed.
    void entered();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    Field *addField(QString Address::*member, const QString &name, const QString &label);
    void splitBox();
    void fill(const Address &address);
    void showRareFields();
    void followCountry();

    const AddressService &m_service;
    QPlainTextEdit *m_box;
    QList<std::pair<QString Address::*, Field *>> m_fields;
    /// The box as it last was, and what was read from it.
    QString m_boxText;
    Address m_split;
    QString m_problem;
    QString m_country;
    QString m_expectedCountry;
    bool m_asksForContact = false;
    bool m_countryWasRead = false;
};

} // namespace postdesk
