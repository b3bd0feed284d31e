#include "parcel_kind.h"

#include "look.h"
#include "parts.h"

#include <QComboBox>

namespace postdesk {

ParcelKind::ParcelKind(const std::function<void()> &changed)
    : m_form(dropDown("form", Tr::tr("Box, soft pack or tube"))),
      m_traits(new CheckList<Trait>({Trait::Nonstandard}, changed))
{
    for (const auto &name : namesOf<Form>())
        m_form->addItem(labelOf(name.value));
    connect(m_form, &QComboBox::currentIndexChanged, this, changed);
    setLayout(column(space::small, {m_form, m_traits}));
}

Form ParcelKind::form() const
{
    return Form(m_form->currentIndex());
}

void ParcelKind::set(const Parcel &parcel)
{
    m_form->setCurrentIndex(int(parcel.form));
    m_traits->setChecked(parcel.traits);
}

QStringList ParcelKind::chosen() const
{
    QStringList names;
    if (form() != Form::Box)
        names.append(labelOf(form()));
    for (const Trait trait : traits())
        names.append(labelOf(trait));
    return names;
}

} // namespace postdesk
