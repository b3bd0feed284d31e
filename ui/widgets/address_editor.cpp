#include "address_editor.h"

#include "core/addresses/postal_words.h"
#include "field.h"
#include "look.h"
#include "parts.h"

#include "core/addresses/address_layouts.h"
#include "core/model/label.h"
#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>
#include <QPlainTextEdit>

namespace postdesk {

namespace {

constexpr qsizetype longestMend = 8;

/// How many letters were taken out, and how many put in.
std::pair<qsizetype, qsizetype> sizeOfEdit(QStringView before, QStringView after)
{
    const qsizetype start = std::ranges::mismatch(before, after).in1 - before.begin();
    before = before.sliced(start);
    after = after.sliced(start);
    const qsizetype end =
        std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first
        - before.rbegin();
    return {before.size() - end, after.size() - end};
}

} // namespace

AddressEditor::AddressEditor(const AddressService &service)
    : m_service(service), m_box(new QPlainTextEdit)
{
    setObjectName("addressEditor");
    m_box->setObjectName("address");
    m_box->setAccessibleName(Tr::tr("The whole address"));
    m_box->setPlaceholderText(
        Tr::tr("Paste or type the whole address here, or fill in the fields"));
    m_box->setTabChangesFocus(true);
    // A dropped file is the window's to open.
    m_box->setAcceptDrops(false);
    setBoxLines(5);
    m_box->installEventFilter(this);
    setFocusProxy(m_box);
    connect(m_box, &QPlainTextEdit::textChanged, this, &AddressEditor::splitBox);

    setLayout(column(space::small,
                     {m_box,
                      fieldRow({{addField(&Address::name, "name", Tr::tr("Name")), 1},
                                {addField(&Address::firm, "firm", Tr::tr("Company")), 1}}),
                      addField(&Address::attention, "attention", Tr::tr("Attention or c/o")),
                      addField(&Address::urbanization, "urbanization", Tr::tr("Urbanization")),
                      fieldRow({{addField(&Address::street, "street", Tr::tr("Street")), 7},
                                {addField(&Address::unit, "unit", Tr::tr("Apt or suite")), 3}}),
                      fieldRow({{addField(&Address::city, "city", Tr::tr("City")), 5},
                                {addField(&Address::state, "state", Tr::tr("State")), 2},
                                {addField(&Address::zip, "zip", Tr::tr("ZIP code")), 3}}),
                      fieldRow({{addField(&Address::phone, "phone", Tr::tr("Phone")), 2},
                                {addField(&Address::email, "email", Tr::tr("Email")), 3}})}));
    showRareFields();
}

Field *AddressEditor::addField(QString Address::*member, const QString &name, const QString &label)
{
    auto *field = new Field(name, label);
    field->setCompact();
    field->edit()->installEventFilter(this);
    m_fields.append({member, field});
    connect(field, &Field::entered, this, &AddressEditor::entered);
    connect(field->edit(), &QLineEdit::textEdited, this, [this, field] {
        m_problem = field->text().size() > longestAddress
                        ? m_service.split(field->text()).error().message
                        : QString();
        showRareFields();
        emit changed();
    });
    return field;
}

Address AddressEditor::address() const
{
    Address address{.country = m_country};
    for (const auto &[member, field] : m_fields)
        address.*member = field->text();
    if (address.city == m_split.city && address.street == m_split.street)
        address.splitDoubt = m_split.splitDoubt;
    if (const auto zip = Zip::parse(address.zip); zip && m_country.isEmpty()) {
        address.zip = zip->five();
        address.zip4 = zip->plusFour();
    }
    return address;
}

void AddressEditor::setAddress(const Address &address)
{
    const QSignalBlocker quiet(m_box);
    m_box->clear();
    m_boxText.clear();
    m_split = {};
    m_countryWasRead = false;
    m_problem.clear();
    fill(address);
}

void AddressEditor::clear()
{
    setAddress({});
}

QVariant AddressEditor::state() const
{
    return QVariantList{m_boxText, storedAddress(address())};
}

void AddressEditor::setState(const QVariant &state)
{
    clear();
    m_box->setPlainText(state.toList().value(0).toString());
    fill(addressFromStored(state.toList().value(1).toJsonObject()));
}

void AddressEditor::setAsksForContact(bool asks)
{
    m_asksForContact = asks;
    showRareFields();
}

void AddressEditor::setCountry(const QString &code)
{
    if (std::exchange(m_expectedCountry, code) == code)
        return;
    // What was pasted before the country was named is split again, unless it has been mended.
    if (!m_countryWasRead && code != m_country && !m_boxText.isEmpty() && address() == m_split) {
        QMetaObject::invokeMethod(this, &AddressEditor::splitBox, Qt::QueuedConnection);
    }
    showRareFields();
}

void AddressEditor::followCountry()
{
    const QString &country = m_country.isEmpty() ? m_expectedCountry : m_country;
    const AddressLayout *layout = country.isEmpty() ? nullptr : &addressLayoutOf(country);
    for (const auto &[member, field] : std::as_const(m_fields)) {
        const bool inUse = !layout || !field->text().isEmpty() || field->hasFocus();
        if (member == &Address::unit) {
            field->setLabel(layout ? Tr::tr("Second line") : Tr::tr("Apt or suite"));
        } else if (member == &Address::city) {
            field->setLabel(layout ? layout->cityLabel() : Tr::tr("City"));
        } else if (member == &Address::state) {
            field->setLabel(layout ? layout->regionLabel() : Tr::tr("State"));
            field->setVisible(inUse || layout->has('S'));
        } else if (member == &Address::zip) {
            field->setLabel(layout ? layout->postcodeLabel() : Tr::tr("ZIP code"));
            field->setVisible(inUse || !layout->postcode.isEmpty());
        }
    }
}

void AddressEditor::setBoxLines(int lines)
{
    m_box->setFixedHeight(fontMetrics().lineSpacing() * lines + space::large);
}

void AddressEditor::clearMessages()
{
    for (const auto &entry : std::as_const(m_fields))
        entry.second->showNote({});
}

void AddressEditor::splitBox()
{
    const QString text = m_box->toPlainText();
    // A country that came from the text itself must not outlast it.
    const auto address = m_service.split(text, m_countryWasRead ? QString() : m_expectedCountry);
    m_countryWasRead = address && (m_countryWasRead || address->country != m_expectedCountry);
    m_problem = address || text.trimmed().isEmpty() ? QString() : address.error().message;
    // What was typed into a field outlasts a small edit of the box, but not another address.
    const Address split = address.value_or(Address());
    const Address before = std::exchange(m_split, split);
    const auto [removed, added] = sizeOfEdit(std::exchange(m_boxText, text), text);
    const bool isMending = removed * 2 < text.size() - added + removed
                           && (added <= longestMend || split.street == before.street);
    const Address typed = this->address();
    Address merged = split;
    for (const auto &entry : std::as_const(m_fields)) {
        if (isMending && split.*entry.first == before.*entry.first)
            merged.*entry.first = typed.*entry.first;
    }
    if (isMending && split.postalCode() == before.postalCode())
        merged.zip4 = typed.zip4;
    fill(merged);
}

void AddressEditor::fill(const Address &address)
{
    m_country = address.country;
    for (const auto &[member, field] : std::as_const(m_fields)) {
        field->setText(member == &Address::zip ? address.postalCode() : address.*member);
        field->edit()->setCursorPosition(0);
    }
    showRareFields();
    emit changed();
}

void AddressEditor::showRareFields()
{
    followCountry();
    const Address now = address();
    const bool contact = m_asksForContact || !now.phone.isEmpty() || !now.email.isEmpty();
    for (const auto &[member, field] : std::as_const(m_fields)) {
        const bool inUse = !field->text().isEmpty() || field->hasFocus();
        if (member == &Address::attention)
            field->setVisible(inUse);
        else if (member == &Address::urbanization)
            field->setVisible(inUse || stateOf(now.state.left(longestAddress)) == u"PR");
        else if (member == &Address::phone || member == &Address::email)
            field->setVisible(inUse || contact);
    }
}

bool AddressEditor::eventFilter(QObject *watched, QEvent *event)
{
    const auto *key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event) : nullptr;
    if (key && watched == m_box && (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter)
        && !key->modifiers().testFlag(Qt::ShiftModifier)) {
        // An address is typed line by line, so Enter ends it only once it has its ZIP code.
        if (address().zip.isEmpty())
            return false;
        emit entered();
        return true;
    }
    if (key && watched != m_box && key->matches(QKeySequence::Paste)) {
        const QString text = QApplication::clipboard()->text();
        if (const auto pasted = m_service.split(text); pasted && !pasted->street.isEmpty()
                                                       && !pasted->city.isEmpty()
                                                       && !pasted->state.isEmpty()) {
            m_box->setPlainText(text);
            return true;
        }
    }
    return QWidget::eventFilter(watched, event);
}

} // namespace postdesk
