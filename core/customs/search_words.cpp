#include "search_words.h"

#include "core/addresses/postal_words.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

QString singularOf(QString word)
{
    // These are other goods than their singulars.
    if (word.size() < 4 || word == u"glasses" || word == u"shorts" || word == u"tights")
        return word;
    if (word.endsWith("ies"))
        return word.chopped(3) + u'y';
    if (word.endsWith("ie"))
        return word.chopped(2) + u'y';
    for (const char *ending : {"sses", "shes", "ches", "xes"}) {
        if (word.endsWith(ending))
            return word.chopped(2);
    }
    if (word.endsWith(u's') && !word.endsWith("ss") && !word.endsWith("us"))
        word.chop(1);
    return word;
}

} // namespace

QStringList searchWordsOf(const QString &text)
{
    static const QHash<QString, QString> american = spellingTable(
        "fiber=fibre;jewelry=jewellery;color=colour;aluminum=aluminium;tire=tyre;mold=mould;"
        "wood=wooden;wool=woolen,woollen;women=woman,lady,ladys;men=man;knife=knive;scarf=scarve");
    QStringList words;
    QString word;
    for (const QChar letter : QString(inPlainLetters(text).toLower() + u' ')) {
        if (letter.isLetterOrNumber()) {
            word += letter;
        } else if (letter != u'\'' && letter != u'’' && !word.isEmpty()) {
            word = singularOf(word);
            words.append(american.value(word, word));
            word.clear();
        }
    }
    return words;
}

QString whatItAffirms(QString description)
{
    static const QRegularExpression ruledOut(
        R"(\((?:not|other than|excluding)\b[^)]*|\b(?:whether or not|other than|excluding|not)\b[^,;)]*)");
    return description.remove(ruledOut).replace("man-made", "synthetic");
}

QStringList officialWordsFor(const QString &word)
{
    static const QHash<QString, QString> official = spellingTable(
        "synthetic=polyester,nylon,acrylic,spandex,poly,poliester;artificial=rayon,viscose;"
        "wool=merino,alpaca,lana;cotton=denim,algodon;flax=linen;silk=seda;leather=suede,cuero,"
        "piel;"
        "textile=canva,nylon,fabric,cloth;ceramic=stoneware,pottery,clay,earthenware,ceramica;"
        "plastic=resin,vinyl,silicone,pvc,plastico;precious=gold,platinum,14k,18k,oro;"
        "silver=sterling,plata;imitation=plated,beaded,faux;steel=metal,acero;copper=brass,bronze;"
        "wood=oak,walnut,pine,madera;glass=vidrio;knitted=knit,crochet;women=mujer;men=hombre");
    QStringList words{word, official.value(word, word)};
    if (word == u"nylon")
        words.append("synthetic");
    words.removeDuplicates();
    return words;
}

bool beginsAside(const QString &word)
{
    return QStringList{"for", "with", "in", "from", "de", "para", "con"}.contains(word);
}

bool isFiller(const QString &word)
{
    static const QStringList fillers =
        QString("a an and or of the to new set pair pack lot handmade vintage custom small large "
                "black white red blue green gift other y el la")
            .split(u' ');
    return word.size() < 2 || beginsAside(word) || fillers.contains(word);
}

} // namespace postdesk
