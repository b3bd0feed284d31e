#include "foreign_address.h"

#include "postal_words.h"

#include "foreign_splitter.h"
#include <QRegularExpression>

namespace postdesk {

QString provinceOf(const QString &text, const QString &country)
{
    static const QHash<QString, QString> canada =
        spellingTable("AB=ALBERTA;BC=BRITISHCOLUMBIA,COLOMBIEBRITANNIQUE;MB=MANITOBA;NB="
                      "NEWBRUNSWICK,NOUVEAUBRUNSWICK;"
                      "NL=NEWFOUNDLAND,NEWFOUNDLANDANDLABRADOR,NF;NS=NOVASCOTIA,NOUVELLEECOSSE;NT="
                      "NORTHWESTTERRITORIES;NU=NUNAVUT;ON=ONTARIO,ONT;PE=PRINCEEDWARDISLAND,PEI;QC="
                      "QUEBEC,PQ,QUE;SK=SASKATCHEWAN,SASK;YT=YUKON");
    static const QHash<QString, QString> australia =
        spellingTable("ACT=AUSTRALIANCAPITALTERRITORY;NSW=NEWSOUTHWALES;NT=NORTHERNTERRITORY;QLD="
                      "QUEENSLAND;SA=SOUTHAUSTRALIA;TAS=TASMANIA;VIC=VICTORIA;WA=WESTERNAUSTRALIA");
    return (country == u"CA" ? canada : australia)
        .value(standardWords(text).join(QString()).remove(u'-'));
}

QString foreignPostalCode(const QString &text, const QString &country)
{
    static const QRegularExpression canadian(R"(^[ABCEGHJ-NPRSTVXY]\d[A-Z]\d[A-Z]\d$)");
    static const QRegularExpression australian(R"(^\d{4}$)");
    QString code = standardWords(text).join(QString()).remove(u'-');
    if (country == u"CA")
        return code.contains(canadian) ? code.insert(3, u' ') : QString();
    return code.contains(australian) && !text.contains(u' ') ? code : QString();
}

QStringList provincesOfPostalCode(const QString &code, const QString &country)
{
    static const QHash<QString, QString> canada = spellingTable(
        "NL=A;NS=B;PE=C;NB=E;QC=G,H,J;ON=K,L,M,N,P;MB=R;SK=S;AB=T;BC=V;YT=Y;NT=X;NU=X0A,X0B,X0C");
    if (country == u"CA")
        return {canada.value(code.left(3), canada.value(code.left(1)))};
    // Some Australian postcodes cross a border, so each digit allows the neighbours that share it.
    return QString("NT ACT SA WA;NSW;NSW ACT QLD;VIC NSW;QLD NSW NT;SA;WA;TAS;VIC;QLD")
        .section(u';', code[0].digitValue(), code[0].digitValue())
        .split(u' ');
}

/// As the first release had it, for programs written against that.
bool takeForeignLastLine(Words &words, Address &address)
{
    QStringList lines;
    for (const Words &part : partsOf(words))
        lines.append(typedText(part));
    Address found{.country = address.country.isEmpty() ? countryByPostcode(lines.join(u'\n'))
                                                       : address.country};
    if (found.country.isEmpty())
        return false;
    splitForeignAddress(lines.join(u'\n'), found);
    std::tie(address.country, address.city, address.state, address.zip) =
        std::tie(found.country, found.city, found.state, found.zip);
    words.resize(std::min(
        words.size(),
        typedWords(joinFilled({found.name, found.firm, found.attention, found.deliveryLine()}))
            .size()));
    return true;
}

} // namespace postdesk
