#include "request_tag.h"

#include "tr.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

Result<QString> readOne(const RequestTag &tag, const QString &typed)
{
    QString value = typed.simplified();
    if (tag.choices.isEmpty()) {
        if (!QRegularExpression(QRegularExpression::anchoredPattern(tag.pattern))
                 .match(value)
                 .hasMatch())
            return badInput(Tr::tr("The service would refuse or cut “%1”. Give a value like %2.")
                                .arg(excerpt(typed), tag.example),
                            tag.field());
        return value;
    }
    QStringList allowed;
    for (const RequestTag::Choice &choice : tag.choices) {
        if (value.compare(choice.value, Qt::CaseInsensitive) == 0
            || value.compare(QString::fromUtf8(choice.label), Qt::CaseInsensitive) == 0)
            return choice.value;
        allowed.append(choice.value);
    }
    return badInput(Tr::tr("“%1” is not one of: %2.").arg(excerpt(typed), allowed.join(", ")),
                    tag.field());
}

} // namespace

QString RequestTag::Choice::text() const
{
    return label ? Tr::tr(label) : value;
}

Result<QString> RequestTag::read(const QString &typed) const
{
    if (mostValues == 1)
        return readOne(*this, typed);
    const QStringList parts = typed.split(u',', Qt::SkipEmptyParts);
    if (parts.size() > mostValues)
        return badInput(Tr::tr("The service takes at most %1 of these.").arg(mostValues), field());
    QStringList values;
    for (const QString &part : parts) {
        const auto value = readOne(*this, part);
        if (!value)
            return value;
        values.append(*value);
    }
    values.removeDuplicates();
    return values.join(u',');
}

QList<RequestTag::Choice> choicesOf(const QString &values)
{
    QList<RequestTag::Choice> choices;
    for (const QString &value : values.split(u'|'))
        choices.append({value});
    return choices;
}

QList<RequestTag::Choice> yesOrNo(const QString &yes, const QString &no)
{
    return {{yes, QT_TRANSLATE_NOOP("Postdesk", "Yes")}, {no, QT_TRANSLATE_NOOP("Postdesk", "No")}};
}

Result<TagValues> resolveTags(const QList<RequestTag> &tags, TagValues defaults,
                              const TagValues &chosen)
{
    for (const auto &[id, value] : chosen.asKeyValueRange()) {
        const auto tag = std::ranges::find_if(tags, [&name = id](const RequestTag &known) {
            return known.id.compare(name, Qt::CaseInsensitive) == 0;
        });
        if (tag == tags.end())
            return badInput(Tr::tr("This connection has no tag “%1” for this destination. The "
                                   "command “tags” lists those it has.")
                                .arg(excerpt(id)),
                            "tag");
        defaults[tag->id] = value;
    }
    TagValues values;
    for (const RequestTag &tag : tags) {
        if (defaults.value(tag.id).trimmed().isEmpty())
            continue;
        const auto value = tag.read(defaults[tag.id]);
        if (!value)
            return failureOf(value);
        values.insert(tag.id, *value);
    }
    return values;
}

} // namespace postdesk
