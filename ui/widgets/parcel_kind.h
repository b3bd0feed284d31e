// The form of a parcel, which changes what its label costs.
#pragma once

#include "check_list.h"
#include "core/model/quote_request.h"

class QComboBox;

namespace postdesk {

class ParcelKind : public QWidget
{
public:
    explicit ParcelKind(const std::function<void()> &changed);

    Form form() const;
    std::set<Trait> traits() const { return m_traits->checked(); }
    void set(const Parcel &parcel);
    /// The names of what is set, other than a plain box.
    QStringList chosen() const;

private:
    QComboBox *m_form;
    CheckList<Trait> *m_traits;
};

} // namespace postdesk
