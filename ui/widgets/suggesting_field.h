// A field that lists suggestions as it is typed in.
#pragma once

#include "core/service/postal_service.h"
#include "field.h"

class QCompleter;

namespace postdesk {

struct Suggestions {
    QStringList names;
    /// Tab and Enter then take the first.
    bool marksFirst = false;
};

class SuggestingField : public Field
{
public:
    using Suggest = std::function<Suggestions(const QString &typed)>;

    SuggestingField(const QString &name, const QString &label, const QString &example,
                    Suggest suggest);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void list();

    Suggest m_suggest;
    /// Made on the first key, to keep the start quick.
    QCompleter *m_completer = nullptr;
};

SuggestingField::Suggest countrySuggestions(const CountryDirectory &countries);
SuggestingField::Suggest citySuggestions(const PostalService &service);

} // namespace postdesk
